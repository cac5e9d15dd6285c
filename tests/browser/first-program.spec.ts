import { expect, test } from './support';

test('the first program pushes, swipes back and gets a result @smoke', async ({ page, finger }) => {
  const outlet = page.locator('[data-stack-outlet]').first();
  await page.goto('/first-program');
  await page.getByRole('button', { name: 'Open' }).click();
  await expect(page.getByRole('heading', { name: 'Message 7' })).toBeFocused();
  await expect(outlet).toHaveAttribute('data-phase', 'idle');

  await finger.swipe({ x: 10, y: 30 }, { x: 300 }, { duration: 300, steps: 10 });
  await expect(page.locator('[data-stack-screen=message]')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Open' })).toBeFocused();

  await page.getByRole('button', { name: 'Snooze' }).click();
  const logged = page.waitForEvent('console', (message) => message.type() === 'log');
  await page.getByRole('dialog', { name: 'Pick a date' }).getByText('Today').click();
  expect(await (await logged).args()[0]!.jsonValue()).toBeInstanceOf(Date);
  await expect(page.locator('[data-stack-modal]')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Snooze' })).toBeFocused();
  await expect(outlet).toHaveAttribute('data-phase', 'idle');
});
