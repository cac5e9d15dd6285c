import axe from 'axe-core';
import { expect, test } from './support';
import { boxOf, button, clickBackdrop, namesOf, openModal, panelOf, rest } from './support/modal';

test('a flow has one shell and one backdrop, and earlier steps keep their state @smoke', async ({
  page,
}) => {
  const panel = await openModal(page);
  await expect(panel).toHaveAccessibleName('First');
  await expect(button(panel, 'Back')).toHaveCount(0);
  await page.getByLabel('Note').fill('kept');

  await button(page, 'Next').click();
  await expect(panel).toHaveAccessibleName('Second');
  await expect(page.getByRole('heading', { name: 'Second' })).toBeFocused();
  await expect(page.locator('[data-stack-backdrop]')).toHaveCount(1);

  await button(panel, 'Back').click();
  await expect(page.getByLabel('Note')).toHaveValue('kept');
  await expect(button(page, 'Next')).toBeFocused();
});

test('a final step can be neither left by Back nor swiped away', async ({ page, finger }) => {
  const panel = await openModal(page, 'to=second');
  await button(page, 'Pay').click();
  await rest(page);
  await expect(button(panel, 'Back')).toHaveCount(0);

  const { x, y } = await boxOf(panel);
  await finger.start({ x: x + 8, y: y + 100 });
  await finger.move({ x: x + 48 }, { steps: 3 });
  await expect(page.locator('[data-stack-screen=second]')).toBeHidden();
  // Let go further on, it would be the browser's own swipe.
  await finger.cancel();
});

test('Escape, the backdrop and Close each dismiss it and return focus @smoke', async ({ page }) => {
  await page.goto('/modal');
  for (const leave of [
    () => page.keyboard.press('Escape'),
    () => clickBackdrop(page),
    () => button(page, 'Close').click(),
  ]) {
    await button(page, 'Open').press('Enter');
    await expect(page.getByRole('heading', { name: 'First' })).toBeFocused();
    await leave();
    await expect(panelOf(page)).toHaveCount(0);
    await expect(button(page, 'Open')).toBeFocused();
  }
});

test('a press that crosses between the panel and the backdrop closes nothing', async ({ page }) => {
  const { x, y } = await boxOf(await openModal(page));
  const inside = [x + 150, y + 200] as const;
  const outside = [5, 5] as const;
  for (const [from, to] of [
    [inside, outside],
    [outside, inside],
  ]) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to);
    await page.mouse.up();
    expect(await namesOf(page)).toEqual(['first']);
  }
});

test('a double click on the opener leaves the dialog open', async ({ page }) => {
  await page.goto('/modal');
  await button(page, 'Open').dblclick({ position: { x: 4, y: 4 } });
  await rest(page);
  expect(await namesOf(page)).toEqual(['first']);
  await expect(page.getByRole('heading', { name: 'First' })).toBeFocused();
});

test('an Escape that ends an IME composition closes nothing', async ({ page, context }) => {
  await openModal(page);
  await page.getByLabel('Note').focus();
  const session = await context.newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await page.keyboard.press('Escape');
  expect(await namesOf(page)).toEqual(['first']);
});

test('Tab goes round the dialog, past what is hidden, disabled or unchecked', async ({ page }) => {
  await openModal(page, 'to=fields');
  await expect(page.getByLabel('Name')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('Large')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(button(page, 'Save')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Open')).toBeFocused();
});

test('Tab never reaches a covered step', async ({ page }) => {
  await openModal(page);
  await button(page, 'Next').click();
  await button(page, 'Pay').press('Tab');
  await expect(button(page, 'Back')).toBeFocused();
});

test('focus goes to the screen if the opener is gone', async ({ page }) => {
  await openModal(page, 'pages');
  await expect(page.locator('[data-stack-screen=home]')).toHaveAttribute('data-status', 'covered');
  await page.getByText('Open').evaluate((opener) => opener.remove());
  await page.keyboard.press('Escape');
  await expect(page.getByRole('heading', { name: 'Home' })).toBeFocused();
});

test('a dialog that is there on first load takes focus, with no opening', async ({ page }) => {
  await page.addInitScript(() => {
    Element.prototype.animate = () => {
      throw new Error('Nothing should move');
    };
  });
  await page.goto('/modal?initial=first');
  await expect(page.getByRole('heading', { name: 'First' })).toBeFocused();
  await expect(panelOf(page)).toHaveAttribute('data-state', 'open');
});

test('a step taller than the window scrolls inside the dialog', async ({ page }) => {
  const panel = await openModal(page, 'to=long');
  expect(await boxOf(panel)).toMatchObject({ y: 16, height: 768 });
  await button(page, 'End').focus();
  await expect(button(page, 'End')).toBeInViewport();
  await expect(button(page, 'Close')).toBeInViewport();
});

test('a step wider than the window is kept within it', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  const panel = await openModal(page, 'to=second');
  expect(await boxOf(panel)).toMatchObject({ x: 16, width: 288 });
  await expect(button(page, 'Close')).toBeInViewport({ ratio: 1 });
});

test('with no stylesheet it is still centred, on top and usable', async ({ page }) => {
  const panel = await openModal(page, '', 'modal-bare');
  const { x, y, width, height } = await boxOf(panel);
  expect(x + width / 2).toBeCloseTo(195, 0);
  expect(y + height / 2).toBeCloseTo(400, 0);
  await button(page, 'Next').click();
  await button(page, 'Back').click();
  await clickBackdrop(page);
  await expect(panel).toHaveCount(0);
});

for (const query of ['pages', 'variant=sheet&snaps=0.5,1', 'variant=drawer&toasts=inline']) {
  test(`a second step passes axe (${query})`, async ({ page }) => {
    await openModal(page, query);
    await button(page, 'Next').click();
    await rest(page);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() =>
      window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] }),
    );
    expect(violations).toEqual([]);
  });
}
