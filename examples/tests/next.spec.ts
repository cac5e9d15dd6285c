import { walk } from './flows';
import { expect, test, urlOf } from './support';

test.use({ baseURL: urlOf('next') });

async function refresh(app, page) {
  const before = await page.locator('time').textContent();
  await app.press('Refresh');
  await expect(page.locator('time')).not.toHaveText(before);
}

test('router.refresh() keeps the step, and Back and reload after it', async ({ app, page }) => {
  const { start, atStep, atPageBefore } = walk(app, 'next');
  await start(2);
  await refresh(app, page);
  await atStep(2);
  await app.go(-1);
  await atStep(1);
  await refresh(app, page);
  await app.reload();
  await atStep(1);
  await app.go(1);
  await atStep(2);
  await app.go(-3);
  await atPageBefore();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the server renders a deep link, and its links work', async ({ page }) => {
    await page.goto('/help');
    await page.getByRole('link', { name: 'Exporting notes' }).click();
    await expect(page).toHaveURL('/help/article/2');
    await expect(page.getByRole('heading', { name: 'Exporting notes' })).toBeVisible();
    await expect(page.getByText('get it as Markdown')).toBeVisible();
    await expect(page.getByText('Working offline')).toBeHidden();
  });
});

test("a deep link hydrates in the server's own elements, over its parent", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const remember = () =>
      (window.served ??= document.querySelector('[data-stack-screen=article] p'));
    new MutationObserver(remember).observe(document, { childList: true, subtree: true });
  });
  await app.open('/help/article/2');
  await app.shows('Help', 'article', 0);
  expect(await page.evaluate(() => window.served.isConnected)).toBe(true);

  await app.press('Back');
  await app.shows('Help', 'topics', 0);
  await expect(page).toHaveURL('/help');
});

test('a stack with URLs shares history with the router', async ({ app, page }) => {
  await app.open('/');
  await app.follow('Help');
  await app.follow('Working offline');
  await app.shows('Help', 'article', 2);
  await refresh(app, page);
  await expect(page).toHaveURL('/help/article/1');

  await app.follow('Pricing');
  await app.shows('Pricing', undefined, 3);
  await app.go(-1);
  await app.shows('Help', 'article', 2);
  await app.reload();
  await app.go(-1);
  await app.shows('Help', 'topics', 1);
  await app.go(-1);
  await app.shows('Home', undefined, 0);
});

test("the router's link to one of the stack's addresses opens its screen", async ({
  app,
  page,
}) => {
  await app.open('/help/article/1');
  await app.follow('Help');
  await app.shows('Help', 'topics', 1);
  await app.go(-1);
  await app.shows('Help', 'article', 0);
  await expect(page).toHaveURL('/help/article/1');
});

test("Server Components serve as screens, and as a link's child", async ({ app, page }) => {
  await app.open('/news');
  await app.press('Read: Notebooks can be shared.');
  await app.shows('News', 'spring', 0);
  await expect(page.locator('[data-stack-screen=spring]')).toHaveText('Notebooks can be shared.');
});

test("a screen's notFound() and redirect() reach the framework", async ({ app, page }) => {
  await app.open('/');
  await app.follow('News');
  await app.press('New prices');
  await expect(page.locator('main > h1')).toHaveText('Pricing');
  await app.follow('News');
  await app.press('A withdrawn release');
  await expect(page.locator('main > h1')).toHaveText('Not found');
});
