import { expect, test } from './support';

test('an app is served at every address under its name', async ({ page }) => {
  await page.goto('/harness/message/7.5?tab=all');
  await expect(page.getByRole('main')).toHaveText('untouched');
});

test('a finger keeps its own clock, and can be cancelled', async ({ page, finger }) => {
  await page.goto('/harness');
  const pad = page.getByRole('main');
  await expect(pad).toHaveText('untouched');

  await finger.swipe({ x: 10, y: 300 }, { x: 210 }, { duration: 40, steps: 10 });
  await expect(pad).toHaveText('touch: 200 px in 40 ms');

  await finger.start({ x: 10, y: 300 });
  await finger.move({ x: 110 }, { duration: 2000, steps: 4 });
  finger.hold(500);
  await finger.end();
  await expect(pad).toHaveText('touch: 100 px in 2500 ms');

  await finger.start({ x: 10, y: 300 });
  await finger.cancel();
  await expect(pad).toHaveText('cancelled');
});

test('the strict policy blocks inline styles', async ({ page, expectConsole }) => {
  expectConsole(/Content Security Policy/);
  await page.goto('/harness?csp');
  await page.evaluate(() => document.body.setAttribute('style', 'margin: 9px'));
  await expect(page.locator('body')).toHaveCSS('margin', '0px');
});
