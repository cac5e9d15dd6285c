import { expect, test } from './history-app';

test('Back pops the innermost stack first, and reload restores all', async ({ app, page }) => {
  await app.open();
  await app.call('push', 'checkout');
  await app.call('steps.push', 'item', { id: 1 });
  await app.call('push', 'search');
  await page.reload();
  await app.shows('Search', '/search', 3);
  await app.go(-1);
  await app.shows('Item 1', '/checkout/steps/item?steps.id=1', 2);
  await app.go(-1);
  await app.shows('List', '/checkout', 1);
  await app.go(-1);
  await app.shows('Inbox', '', 0);
  await app.go(2);
  await app.shows('Item 1', '/checkout/steps/item?steps.id=1', 2);
});

test('a jump back crosses an outer and a nested stack', async ({ app }) => {
  await app.open('/checkout');
  await app.call('steps.push', 'item', { id: 1 });
  await app.call('push', 'search');
  await app.go(-2);
  await app.shows('List', '/checkout', 0);
  await app.go(2);
  await app.shows('Search', '/search', 2);
  await app.call('pop');
  await app.shows('Item 1', '/checkout/steps/item?steps.id=1', 1);
});

test('a link to a nested dialog opens it over that stack’s initial', async ({ app, page }) => {
  await app.open('/checkout/steps/confirm');
  await app.shows('Discard?', '/checkout/steps/confirm', 0);
  await page.keyboard.press('Escape');
  await app.shows('List', '/checkout', 0);
});

test('a deep link opens a screen in a tab, over its parent', async ({ app, page }) => {
  await app.open('/home/Bookmarks/5');
  await app.shows('Item 5', '/home/Bookmarks/5', 0);
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Saved');
  await page.getByRole('button', { name: 'Back' }).click();
  await app.shows('List', '/home/bookmarks', 0);
  await expect(page.getByRole('link', { name: 'Item link' })).toHaveAttribute(
    'href',
    '/history/home/bookmarks/3',
  );
});

test('a hidden tab ignores Back, and keeps its stack through a reload', async ({ app, page }) => {
  await app.open();
  await app.call('push', 'home');
  await app.call('feed.push', 'item', { id: 1 });
  await app.call('feed.push', 'item', { id: 2 });
  await app.shows('Item 2', '/home/feed/2', 3);
  await page.getByRole('tab', { name: 'Saved' }).click();
  await app.shows('List', '/home/bookmarks', 1);
  await app.call('saved.push', 'item', { id: 9 });
  await page.reload();
  await app.shows('Item 9', '/home/bookmarks/9', 2);
  await app.go(-1);
  await app.shows('List', '/home/bookmarks', 1);
  await page.getByRole('tab', { name: 'Feed' }).click();
  await app.shows('Item 2', '/home/feed/2', 3);
  await app.go(-1);
  await app.shows('Item 1', '/home/feed/1', 2);
});

test('with no routes, the tab and its screen are in the address', async ({ app, page }) => {
  await app.open('/home/saved/item?saved.id=4', { routes: null });
  await app.shows('Item 4', '/home/saved/item?saved.id=4', 0);
  await page.getByRole('tab', { name: 'Feed' }).click();
  await app.shows('List', '/home/feed/list', 0);
});

test('with no routes, a URL opens no nested dialog', async ({ app, expectConsole }) => {
  expectConsole(/a dialog needs a route/);
  await app.open('/home/saved/confirm', { routes: null });
  await app.shows('List', '/home/saved/list', 0);
});

test('a tab that does not exist gives the first', async ({ app, page }) => {
  await app.open('/home/gone/list', { routes: null });
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Feed');
  await app.call('feed.push', 'item', { id: 1 });
  await app.shows('Item 1', '/home/feed/item?feed.id=1', 1);
});
