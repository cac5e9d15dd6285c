import { chromiumArgs, findChromium } from '../support/find-chromium.mjs';
import { expect, test } from './support';
import { boxOf, button, rest } from './support/modal';

// Headless Chromium hides scrollbars, and only classic ones take room that a lock could give away.
test.use({
  hasTouch: false,
  launchOptions: {
    executablePath: findChromium(),
    args: chromiumArgs,
    ignoreDefaultArgs: ['--hide-scrollbars'],
  },
});

const layoutOf = async (page) => ({
  scrollY: await page.evaluate(() => scrollY),
  main: await boxOf(page.locator('main')),
  bar: await boxOf(page.locator('.bar')),
});

for (const css of [
  'body { height: auto }',
  'body { height: 100% }',
  'html { overflow-y: scroll; height: auto }',
]) {
  test(`the lock neither moves nor shifts a page with ${css}`, async ({ page }) => {
    await page.goto('/modal?to=kit');
    await page.addStyleTag({ content: css });
    await button(page, 'Open').waitFor();
    await page.evaluate(() => scrollTo(0, 200));
    const before = await layoutOf(page);
    expect(before.main.width).toBeLessThan(390);

    await button(page, 'Open').click();
    await page.mouse.move(5, 5);
    await page.mouse.wheel(0, 300);
    await page.keyboard.press('PageDown');
    await rest(page);
    expect(await layoutOf(page)).toEqual(before);

    // The select has a scroll lock of its own.
    await page.getByRole('combobox').click();
    await expect(page.getByRole('listbox')).toBeVisible();
    expect(await layoutOf(page)).toEqual(before);
    await page.keyboard.press('Escape');

    await button(page, 'Close').click();
    await rest(page);
    expect(await layoutOf(page)).toEqual(before);
    await page.mouse.wheel(0, 300);
    await page.waitForFunction(() => scrollY > 200);
  });
}

for (const locked of ['html', 'body']) {
  test(`a kit's lock on ${locked} that ends beneath ours neither moves nor shifts the page`, async ({
    page,
  }) => {
    await page.goto('/modal');
    await button(page, 'Open').waitFor();
    await page.evaluate(() => scrollTo(0, 200));
    const before = await layoutOf(page);
    const setOverflow = (selector, value) =>
      page.locator(selector).evaluate(({ style }, value) => (style.overflow = value), value);

    await setOverflow(locked, 'hidden');
    await page.evaluate(() => window.stack.push('first').finished);
    await setOverflow(locked, '');
    expect(await layoutOf(page)).toEqual(before);

    // Another kit locks the other one.
    await setOverflow(locked === 'html' ? 'body' : 'html', 'hidden');
    expect(await layoutOf(page)).toEqual(before);
  });
}
