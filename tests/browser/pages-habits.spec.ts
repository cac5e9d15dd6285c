import { LAYOUTS, openPages } from './pages-app';
import { expect, test, traverse } from './support';

test('keys scroll the screen after the first load, and after a push to one with no heading', async ({
  page,
}) => {
  const app = await openPages(page, 'fill-none');
  for (const key of ['PageDown', 'Space', 'ArrowDown']) {
    const before = await app.scroll();
    await page.keyboard.press(key);
    await expect.poll(() => app.scroll()).toBeGreaterThan(before);
  }
  await page.keyboard.press('Home');
  await app.standsAt(0);
  await app.push('late');
  await expect(page.getByText('The end')).toBeAttached();
  await page.keyboard.press('End');
  await expect(page.getByText('The end')).toBeInViewport();
});

const sheetsIn = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

for (const [layout, name] of [
  ...LAYOUTS.map((each) => [each, 'article']),
  ['fill', 'sections'],
  ['fill', 'terms'],
]) {
  test(`${layout}: ${name} prints at its whole length, and alone`, async ({ page }) => {
    const app = await openPages(page, `${layout}-none`);
    await app.push(name);
    await app.scroll(700);
    // 5,000 px make five sheets, and the covered list would make as many again.
    expect(sheetsIn(await page.pdf())).toBe(5);
    await app.standsAt(700);
  });
}

test("React's <title> names its own entry, and its own tab", async ({ page, context }) => {
  const app = await openPages(page, 'fill-state');
  for (const text of ['First', 'Second', 'Third']) await app.push('titled', { text });
  const session = await context.newCDPSession(page);
  const titles = async () =>
    (await session.send('Page.getNavigationHistory')).entries.slice(-3).map(({ title }) => title);
  await expect.poll(titles).toEqual(['First', 'Second', 'Third']);

  await app.push('titledTabs');
  for (const [name, title] of [
    ['Two', 'Second'],
    ['One', 'First'],
    ['Two', 'Second'],
  ]) {
    await page.getByRole('tab', { name }).click();
    await expect(page).toHaveTitle(title);
  }
});

test('a screen that is stacked twice has its own labels, radios and anchors', async ({ page }) => {
  const app = await openPages(page, 'fill-none');
  const checked = () =>
    app.top.locator('input').evaluateAll((all) => all.map((each) => each.checked));
  await app.push('survey');
  await app.top.getByLabel('tea').check();
  await app.push('survey');
  await app.top.getByText('Agree').click();
  await app.top.getByLabel('coffee').check();
  expect(await checked()).toEqual([true, false, true]);
  await app.top.getByText('To the notes').click();
  await app.showsNotes();

  await page.evaluate(() => stack.pop().finished);
  await expect.poll(checked).toEqual([false, true, false]);
  await app.standsAt(0);
  await app.top.getByText('Agree').click();
  await app.top.getByLabel('coffee').check();
  expect(await checked()).toEqual([true, false, true]);
});

test('what a screen has put in the top layer goes as the screen is covered', async ({ page }) => {
  const app = await openPages(page, 'fill-none');
  await app.push('overlays');
  const topLayer = page.locator('css=:is(dialog[open], [popover]:popover-open, :fullscreen)');
  for (const name of ['dialog', 'popover', 'figure']) {
    await page.getByRole('button', { name }).click();
    await expect(topLayer).toHaveCount(1);
    await app.push('article');
    await expect(topLayer).toHaveCount(0);
    await expect(page.getByRole('heading', { name: 'Article' })).toBeFocused();
    await page.getByRole('button', { name: 'Back' }).click();
    await app.shows('overlays');
  }
});

test("the header's Back goes past an iframe's own entries", async ({ page }) => {
  const app = await openPages(page, 'fill-path');
  await app.push('article');
  await app.push('embed');
  const frame = await (await page.waitForSelector('iframe')).contentFrame();
  await frame.waitForURL('**/harness');
  for (const step of [1, 2]) {
    await frame.evaluate((step) => void (location.href = `/harness/${step}`), step);
    await frame.waitForURL(`**/harness/${step}`);
  }
  await page.evaluate(() => addEventListener('popstate', () => (window.hasTraversed = true)));
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(page).toHaveURL(/article$/);
  expect(await page.evaluate(() => window.hasTraversed)).toBe(true);
  await traverse(page, -1);
  await app.shows('list');
});

test('an edge swipe that starts over an iframe goes back', async ({ page, finger }) => {
  const app = await openPages(page, 'fill-none');
  await app.push('embed');
  await expect(page.frameLocator('iframe').getByText('untouched')).toBeVisible();
  await finger.swipe({ x: 8, y: 400 }, { x: 320 });
  await app.shows('list');
});

test("a form's field names hide nothing from a dialog, a push or a title", async ({ page }) => {
  const app = await openPages(page, 'fill-path');
  await app.push('hiding');
  await page.getByLabel('focus').focus();
  await app.push('terms');
  await expect(page.getByRole('dialog', { name: 'Terms' })).toBeVisible();
  await expect.poll(() => page.locator('title').textContent()).toBe('Terms');
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('focus')).toBeFocused();
  await app.push('article');
  await app.shows('article');
});

test("a frozen screen's motion elements come back as they were", async ({ page }) => {
  const app = await openPages(page, 'fill-none');
  await app.push('faded');
  await expect(page.locator('#faded')).toHaveCSS('opacity', '1');
  await app.push('article');
  await expect(page.locator('#faded')).toBeHidden();
  const least = await page.evaluate(async () => {
    const seen = [];
    stack.pop();
    while (seen.length < 10) {
      await new Promise(requestAnimationFrame);
      seen.push(getComputedStyle(document.getElementById('faded')).opacity);
    }
    return Math.min(...seen);
  });
  expect(least).toBe(1);
});

test("a dialog's anchor leaves the page beneath it where it was", async ({ page }) => {
  const app = await openPages(page, 'fill-none');
  await app.push('article');
  await app.push('terms');
  await app.top.getByText('To the notes').click();
  await app.showsNotes();
  await page.keyboard.press('Escape');
  await app.shows('article');
  await app.standsAt(0);
  await expect(page.locator('#notes')).toHaveCount(1);
});

test('a dialog is in reach over whatever its screen has put in the top layer', async ({ page }) => {
  const app = await openPages(page, 'fill-none');
  await app.push('overlays');
  for (const name of ['popover', 'figure', 'dialog']) {
    await page.getByRole('button', { name }).click();
    await expect(page.locator('css=:is(:modal, :popover-open)')).toHaveCount(1);
    await app.push('terms');
    await expect(page.locator('[data-stack-modal] [data-stack-header] h2')).toBeFocused();
    await expect(page.locator('css=:is(:fullscreen, :popover-open:text("Hinting"))')).toHaveCount(
      0,
    );
    // Playwright takes all inside an inert screen for inert, even a native modal dialog.
    await page.locator('[data-stack-close]').click({ force: true });
    await app.shows('overlays');
  }
  await expect(page.getByText('Asking')).toBeVisible();
});
