import { LAYOUTS, openPages } from './pages-app';
import { expect, test, traverse } from './support';

/** Ways to leave the article's browser entry and come back to it. */
const ROUND_TRIPS = {
  'a reload': (page) => page.reload(),
  async 'Back and Forward'(page, app) {
    await traverse(page, -1);
    await app.shows('list');
    await expect(page.locator('[data-stack-screen=article]')).not.toBeAttached();
    await traverse(page, 1);
  },
  async 'a push and a reload'(page, app) {
    await app.push('survey');
    await page.reload();
    await app.shows('survey');
    await traverse(page, -1);
  },
  async 'an anchor'(page, app) {
    await app.press(page.getByText('To the notes'));
    await app.showsNotes();
    await traverse(page, -1);
  },
  async 'a params step'(page, app) {
    await page.evaluate(() => article.setParams({ page: 2 }, { push: true }));
    await app.scroll(0);
    await traverse(page, -1);
  },
};

for (const layout of LAYOUTS) {
  test(`${layout}: a list keeps its place by each way back, and Forward keeps the next one's`, async ({
    page,
  }) => {
    const app = await openPages(page, `${layout}-path`);
    await app.scroll(1500);
    await app.push('article');
    await app.standsAt(0);
    await app.scroll(700);
    await expect(app.top.locator('[data-stack-header]')).toBeInViewport();
    await app.press(page.getByRole('button', { name: 'Back' }));
    await expect(page).toHaveURL(/path\/?$/);
    await app.shows('list');
    await app.standsAt(1500);

    await traverse(page, 1);
    await app.shows('article');
    await app.standsAt(700);
    await traverse(page, -1);
    await app.shows('list');
    await app.standsAt(1500);
    await traverse(page, 1);
    await app.shows('article');
    await app.standsAt(700);
    await page.reload();
    await app.standsAt(700);
    await traverse(page, -1);
    await app.shows('list');
    await app.standsAt(1500);
  });

  for (const mode of layout === 'fill' ? ['path', 'persist'] : ['hash', 'state']) {
    test(`${layout}, ${mode}: places outlive a reload and another document`, async ({ page }) => {
      const app = await openPages(page, `${layout}-${mode}`);
      await app.scroll(1500);
      await app.push('late');
      await expect(page.getByText('The end')).toBeAttached();
      await app.scroll(700);
      await page.reload();
      await app.standsAt(700);
      await page.goto('/harness');
      await page.goBack();
      await app.standsAt(700);
      await page.evaluate(() => stack.pop().finished);
      await app.standsAt(1500);
    });
  }

  test(`${layout}: each tab has its own place`, async ({ page }) => {
    const app = await openPages(page, `${layout}-path`, '/sections');
    const select = (name) => app.press(page.getByRole('tab', { name }));
    await app.scroll(1500);
    await select('Two');
    await app.shows('second');
    await app.standsAt(0);
    await app.scroll(700);
    await select('One');
    await app.shows('first');
    await app.standsAt(1500);
    await expect(page).toHaveURL(/\/one$/);
    await app.push('article');
    await page.evaluate(() => stack.pop().finished);
    await app.standsAt(1500);
    await expect(page).toHaveURL(/\/one$/);
    await expect(app.top.locator('[data-stack-header]')).toBeInViewport();
    await page.reload();
    await app.standsAt(1500);
    await select('Two');
    await app.shows('second');
    await app.standsAt(700);
  });

  for (const mode of ['path', 'hash', 'none']) {
    test(`${layout}, ${mode}: an anchor's target clears the header, and Back returns`, async ({
      page,
    }) => {
      const app = await openPages(page, `${layout}-${mode}`);
      await app.push('article');
      await app.scroll(20);
      await app.press(page.getByText('To the notes'));
      await app.showsNotes();
      await expect(page).toHaveURL(mode === 'none' ? /#notes$/ : /\/article#notes$/);
      await traverse(page, -1);
      await app.standsAt(20);
      await traverse(page, 1);
      await app.showsNotes();
      await traverse(page, -1);
      await app.standsAt(20);
      await traverse(page, 1);
      await app.showsNotes();
      await app.press(page.getByText('To the top'));
      await app.standsAt(0);
      await app.shows('article');
    });
  }

  for (const mode of layout === 'fill' ? ['path'] : ['hash', 'none']) {
    test(`${layout}, ${mode}: an anchor wins over a place that is being restored`, async ({
      page,
    }) => {
      const app = await openPages(page, `${layout}-${mode}`);
      await app.push('article');
      await app.press(page.getByText('To the notes'));
      await app.showsNotes();
      await traverse(page, -1);
      await app.standsAt(0);
      await page.evaluate(async () => {
        const frame = () => new Promise(requestAnimationFrame);
        history.forward();
        await new Promise((resolve) => addEventListener('popstate', resolve));
        await scheduler.postTask(() => {}, { priority: 'user-blocking' });
        // With no press, which would end the restoring by itself.
        document.querySelector('a[href="#top"]').click();
        for (let count = 0; count < 4; count++) await frame();
      });
      expect(await app.scroll()).toBe(0);
    });
  }

  test(`${layout}: Forward finds an anchor that Back left before the jump's scroll event`, async ({
    page,
  }) => {
    const app = await openPages(page, `${layout}-path`, '/article');
    await app.scroll(20);
    await app.withholdScrollEvents();
    await app.press(page.getByText('To the notes'));
    await app.showsNotes();
    await traverse(page, -1);
    await app.standsAt(20);
    await traverse(page, 1);
    await app.scrollAfterFrames();
    await app.showsNotes();
  });

  for (const [way, leaveAndReturn] of Object.entries(ROUND_TRIPS)) {
    test(`${layout}: a scroll whose event has yet to come is kept through ${way}`, async ({
      page,
    }) => {
      const app = await openPages(page, `${layout}-path`);
      await app.push('article');
      await app.scroll(20);
      await app.withholdScrollEvents();
      await app.scroll(700);
      await leaveAndReturn(page, app);
      await app.shows('article');
      await app.standsAt(700);
      expect(await app.scrollAfterFrames()).toBe(700);
    });
  }

  test(`${layout}: the place that Back from an anchor leads to outlives a reload`, async ({
    page,
  }) => {
    const app = await openPages(page, `${layout}-path`, '/article');
    await app.scroll(20);
    await app.press(page.getByText('To the notes'));
    await app.showsNotes();
    await app.scroll(2000);
    await traverse(page, -1);
    await app.standsAt(20);
    await page.reload();
    await app.standsAt(20);
  });

  test(`${layout}: a fragment is found in a lazy screen, by a load and by openUrl`, async ({
    page,
  }) => {
    const app = await openPages(page, `${layout}-path`, '/late#notes');
    await app.showsNotes();
    await page.evaluate(
      (url) => stack.openUrl(url).finished,
      `/pages/${layout}-path/article#notes`,
    );
    await app.shows('article');
    await app.showsNotes();
  });
}

test('an inner scroller gets its place back once its content has come', async ({ page }) => {
  const app = await openPages(page, 'fill-path', '/feed');
  await expect(page.getByText('Row 99')).toBeAttached();
  await page.locator('#feed').evaluate((feed) => (feed.scrollTop = 900));
  await app.scroll(0);
  await page.reload();
  await expect(page.locator('#feed')).toHaveJSProperty('scrollTop', 900);
  await app.push('article');
  await expect(page.locator('#feed')).not.toBeAttached();
  await traverse(page, -1);
  await expect(page.locator('#feed')).toHaveJSProperty('scrollTop', 900);
});

test("a dialog keeps its place over a reload, and the page's beneath it", async ({ page }) => {
  const app = await openPages(page, 'fill-path');
  await app.scroll(1500);
  await app.push('terms');
  await app.scroll(700);
  await page.reload();
  await app.standsAt(700);
  await page.keyboard.press('Escape');
  await app.shows('list');
  await app.standsAt(1500);
});

test('scrolling writes no history', async ({ page }) => {
  const app = await openPages(page, 'fill-path');
  await app.push('article');
  await page.evaluate(() => {
    window.writes = 0;
    navigation.addEventListener('currententrychange', () => writes++);
  });
  for (const position of [100, 200, 300]) await app.scroll(position);
  expect(await page.evaluate(() => writes)).toBe(0);
});

test('damaged places are passed over', async ({ page }) => {
  await page.addInitScript(() => sessionStorage.setItem('stackway:scroll', '[[1,null],7]'));
  const app = await openPages(page, 'fill-path');
  await app.scroll(1500);
  await app.push('article');
  await app.shows('article');
});

test('a link into lazy tabs stays as typed, in one entry', async ({ page }) => {
  const address = '/late-sections/two?utm_source=mail#notes';
  const app = await openPages(page, 'fill-path', address);
  await app.shows('second');
  await app.showsNotes();
  expect(page.url()).toContain(address);
  expect(await page.evaluate(() => navigation.entries().length)).toBe(1);
});

test("flow: Forward to a screen that never scrolled shows its top, and the page's mode is kept", async ({
  page,
}) => {
  const app = await openPages(page, 'flow-path');
  await app.scroll(1500);
  await app.push('article');
  await page.evaluate(() => void stack.pop());
  await expect(page).toHaveURL(/path\/?$/);
  await app.standsAt(1500);
  await traverse(page, 1);
  await app.shows('article');
  await app.standsAt(0);
  await expect.poll(() => page.evaluate(() => history.scrollRestoration)).toBe('auto');
});
