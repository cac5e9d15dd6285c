import axe from 'axe-core';
import { expect, test } from './support';

const tab = (page, name) => page.getByRole('tab', { name });
const heading = (page, name) => page.getByRole('heading', { name });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const inbox = (page) => page.locator('[data-stack-screen=inbox] > [data-stack-scroller]');
const atRest = (page) => expect(page.locator('[data-phase]:not([data-phase=idle])')).toHaveCount(0);

async function press(page, name) {
  await button(page, name).press('Enter');
  await atRest(page);
}

async function expectKeys(page, moves) {
  for (const [key, name] of moves) {
    await page.keyboard.press(key);
    await expect(tab(page, name)).toBeFocused();
    await expect(tab(page, name)).toHaveAttribute('aria-selected', 'true');
    await expect(page.getByRole('tabpanel')).toHaveAccessibleName(name);
  }
}

test('arrows, Home and End select as they move, and go round', async ({ page }) => {
  await page.goto('/tabs');
  await tab(page, 'Mail').focus();
  await expectKeys(page, [
    ['ArrowRight', 'People'],
    ['End', 'Settings'],
    ['ArrowRight', 'Mail'],
    ['ArrowLeft', 'Settings'],
    ['Home', 'Mail'],
    ['Control+ArrowRight', 'Mail'],
  ]);
});

test('arrows mirror in right-to-left text', async ({ page }) => {
  await page.goto('/tabs?dir=rtl');
  await tab(page, 'Mail').focus();
  await expectKeys(page, [
    ['ArrowLeft', 'People'],
    ['ArrowRight', 'Mail'],
  ]);
});

test('the list is one tab stop, and leads into the panel that shows', async ({ page }) => {
  await page.goto('/tabs');
  await tab(page, 'Mail').waitFor();
  await expectKeys(page, [
    ['Tab', 'Mail'],
    ['ArrowRight', 'People'],
  ]);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tabpanel', { name: 'People' })).toBeFocused();
  await expectKeys(page, [['Shift+Tab', 'People']]);
});

test('Enter on the selected tab pops it to its root, and Home on it does not', async ({ page }) => {
  await page.goto('/tabs');
  await press(page, 'Read');
  await tab(page, 'Mail').press('Home');
  await expect(heading(page, 'Message')).toBeVisible();
  await tab(page, 'Mail').press('Enter');
  await expect(heading(page, 'Inbox')).toBeVisible();
  await expect(heading(page, 'Message')).toBeHidden();
});

test('after a click on plain text, keys scroll the screen', async ({ page }) => {
  await page.goto('/tabs');
  await page.getByText('Row 2', { exact: true }).click();
  await page.keyboard.press('PageDown');
  await expect(inbox(page)).not.toHaveJSProperty('scrollTop', 0);
});

for (const placement of ['top', 'bottom']) {
  test(`a list at the ${placement} fills the parent, and passes axe`, async ({ page }) => {
    await page.goto(`/tabs?placement=${placement}`);
    await tab(page, 'People').click();
    const list = await page.getByRole('tablist').boundingBox();
    const panel = await page.getByRole('tabpanel').boundingBox();
    const [upper, lower] = placement === 'top' ? [list, panel] : [panel, list];
    expect([upper.y, lower.y, lower.y + lower.height]).toEqual([0, upper.height, 800]);

    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run('main'));
    expect(violations).toEqual([]);
  });
}

test("in a parent with no height, tabs take the selected one's", async ({ page }) => {
  await page.goto('/tabs?height=auto');
  const height = async () => (await page.getByRole('main').boundingBox()).height;
  await expect.poll(height).toBeGreaterThan(800);
  await tab(page, 'People').click();
  await expect.poll(height).toBeLessThan(200);
  await expect(heading(page, 'Contacts')).toBeInViewport({ ratio: 1 });
});

test('a hidden tab is unseen and takes no focus', async ({ page }) => {
  await page.goto('/tabs');
  await tab(page, 'People').click();
  const read = page.getByText('Read');
  await expect(read).toBeHidden();
  await expect(page.locator('[data-stack-panel=mail]')).toHaveJSProperty('inert', true);
  await read.evaluate((element) => element.focus());
  await expect(tab(page, 'People')).toBeFocused();
});

for (const whenCovered of ['keep', 'freeze']) {
  test(`a hidden tab keeps its scroll, also under '${whenCovered}'`, async ({ page }) => {
    await page.goto(`/tabs?whenCovered=${whenCovered}`);
    await button(page, 'About').focus();
    await inbox(page).evaluate((element) => element.scrollTo(0, 300));
    await page.keyboard.press('Enter');
    await atRest(page);
    await press(page, 'Back');
    await tab(page, 'People').click();
    await tab(page, 'Mail').click();
    await expect(inbox(page)).toHaveJSProperty('scrollTop', 300);
  });
}

test('the first load takes no focus, and a call that changes tab takes it along', async ({
  page,
}) => {
  await page.goto('/tabs');
  await expect(heading(page, 'Inbox')).toBeVisible();
  await expect(page.locator('body')).toBeFocused();

  await press(page, 'All contacts');
  await expect(heading(page, 'Contacts')).toBeFocused();
  await tab(page, 'Mail').click();
  await press(page, 'Sender');
  await expect(heading(page, 'Person')).toBeFocused();
  await press(page, 'Back');
  await expect(heading(page, 'Contacts')).toBeFocused();
});

test('a swipe pops the tab that shows, and no other', async ({ page, finger }) => {
  await page.goto('/tabs');
  await press(page, 'Sender');
  await tab(page, 'Mail').click();
  await press(page, 'Read');
  await finger.swipe({ x: 5, y: 300 }, { x: 330 });
  await expect(heading(page, 'Message')).toBeHidden();
  await tab(page, 'People').click();
  await expect(heading(page, 'Person')).toBeVisible();
});

test("a tab's dialog hides with the tab, frees the page, and returns with it", async ({ page }) => {
  await page.goto('/tabs');
  await press(page, 'Compose');
  await page.getByLabel('Subject').fill('Lunch');
  await press(page, 'Look someone up');
  await expect(page.getByLabel('Subject')).toBeHidden();
  await expect(heading(page, 'Contacts')).toBeFocused();

  await page.keyboard.press('Escape');
  await tab(page, 'Mail').click();
  await expect(page.getByLabel('Subject')).toHaveValue('Lunch');
  await expect(page.getByRole('dialog').locator(':focus')).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Compose')).toBeFocused();
});
