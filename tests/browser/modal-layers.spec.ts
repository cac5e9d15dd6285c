import { expect, test } from './support';
import { button, clickBackdrop, isOnTop, namesOf, openModal, panelOf, rest } from './support/modal';

const dialog = (page, name) => page.locator(`[data-stack-modal][aria-label=${name}]`);
const leftovers = (page) =>
  page.locator('[inert], body[style*=overflow], [style*=isolation]:not([data-stack-layer] *)');

test("a UI kit's select shows above the dialog, and takes wheel, clicks and Escape", async ({
  page,
}) => {
  await openModal(page, 'to=kit&toasts=inline');
  const trigger = page.getByRole('combobox');
  await trigger.click();
  await page.getByRole('option', { name: 'Role 2', exact: true }).hover();
  await page.mouse.wheel(0, 2000);
  const last = page.getByRole('option', { name: 'Role 29' });
  await expect(last).toBeInViewport();
  await last.click();
  await expect(trigger).toHaveText('Role 29');

  for (const leave of [() => page.keyboard.press('Escape'), () => clickBackdrop(page)]) {
    await trigger.click();
    await expect(last).toBeFocused();
    await leave();
    await expect(trigger).toBeFocused();
    expect(await namesOf(page)).toEqual(['kit']);
  }
});

test('a dialog that closes under an open select leaves the page usable', async ({ page }) => {
  await openModal(page, 'to=kit');
  await page.getByRole('combobox').click();
  await expect(page.getByRole('listbox')).toBeVisible();
  await page.evaluate(() => void window.stack.dismiss());
  await expect(panelOf(page)).toHaveCount(0);
  await expect(button(page, 'Open')).toBeFocused();
  await button(page, 'Bar').click();
});

test('Escape closes a native popover first, and the dialog next', async ({ page }) => {
  const panel = await openModal(page, 'to=kit');
  await button(page, 'Help').click();
  await page.keyboard.press('Escape');
  await expect(page.getByText('A native popover')).toBeHidden();
  expect(await namesOf(page)).toEqual(['kit']);
  await page.keyboard.press('Escape');
  await expect(panel).toHaveCount(0);
});

for (const toasts of ['portal', 'inline']) {
  test(`a toast shows above the dialog and takes clicks (${toasts})`, async ({ page }) => {
    await openModal(page, `to=kit&toasts=${toasts}`);
    await button(page, 'Notify').click();
    await button(page, 'Undo').click();
    await expect(button(page, 'Undo')).toHaveCount(0);
    expect(await namesOf(page)).toEqual(['kit']);
  });
}

for (const query of ['', 'toasts=inline']) {
  test(`the page is inert and beneath, whatever its z-index (${query})`, async ({ page }) => {
    await openModal(page, query);
    for (const raised of [page.getByText('Bar'), page.getByText('Banner')]) {
      expect(await isOnTop(raised)).toBe(false);
      expect(await raised.evaluate((element) => !!element.closest('[inert]'))).toBe(true);
    }
    await expect(page.locator('body')).toHaveCSS('pointer-events', 'auto');

    await page.keyboard.press('Escape');
    await rest(page);
    await expect(page.locator('.bar')).toHaveCSS('z-index', '1000');
    await expect(leftovers(page)).toHaveCount(0);
  });
}

test('a live region of the page stays in the accessibility tree', async ({ page, context }) => {
  await openModal(page, 'toasts=inline');
  const session = await context.newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const names = nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value);
  expect(names).toContain('Synced');
  expect(names).not.toContain('Bar');
});

test("a nested provider's dialog stacks, and only the upper one reacts", async ({ page }) => {
  await openModal(page, 'to=host');
  for (const leave of [() => page.keyboard.press('Escape'), () => clickBackdrop(page)]) {
    await button(page, 'Inner').click();
    await expect(page.getByRole('heading', { name: 'First' })).toBeFocused();
    await expect(page.getByRole('dialog')).toHaveAccessibleName('First');
    await leave();
    await expect(dialog(page, 'First')).toHaveCount(0);
    await expect(panelOf(page)).toHaveAccessibleName('Host');
    await expect(button(page, 'Inner')).toBeFocused();
  }
});

test('a nested dialog that opens along with its host is the upper one', async ({ page }) => {
  await page.goto('/modal');
  await page.evaluate(() => void window.stack.push('host', { initial: 'first' }));
  await rest(page);
  await expect(page.getByRole('heading', { name: 'First' })).toBeFocused();
  await page.getByLabel('Note').click();
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'First')).toHaveCount(0);
  expect(await namesOf(page)).toEqual(['host']);
  await expect(page.getByRole('heading', { name: 'Host' })).toBeFocused();
});

test('closing a host takes its nested dialog along, and focus returns', async ({ page }) => {
  await openModal(page, 'to=host');
  await button(page, 'Inner').click();
  await page.evaluate(() => void window.stack.dismiss());
  await expect(panelOf(page)).toHaveCount(0);
  await expect(button(page, 'Open')).toBeFocused();
  await expect(leftovers(page)).toHaveCount(0);
});

for (const order of [
  ['stack', 'other'],
  ['other', 'stack'],
]) {
  test(`two dialogs closed in the order ${order} leave the page usable`, async ({ page }) => {
    await openModal(page);
    await page.evaluate(() => window.other.push('second').finished);

    await page.evaluate((name) => window[name].dismiss().finished, order[0]);
    await expect(page.getByRole('dialog').locator(':focus')).toHaveCount(1);
    await expect(page.locator('#root')).toHaveAttribute('inert');
    await expect(page.locator('body')).toHaveCSS('overflow-y', 'hidden');

    await page.evaluate((name) => window[name].dismiss().finished, order[1]);
    await expect(leftovers(page)).toHaveCount(0);
    await button(page, 'Bar').click();
  });
}

test('a dialog that is unmounted while open leaves the page usable', async ({ page }) => {
  await openModal(page);
  await page.evaluate(() => window.unmountModal());
  await expect(button(page, 'Open')).toBeFocused();
  await expect(leftovers(page)).toHaveCount(0);
});
