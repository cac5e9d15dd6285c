import { expect, test } from './history-app';

test('with no routes, Back, Forward, jumps and reload all work @smoke', async ({ app, page }) => {
  await app.open('', { routes: null });
  for (const id of [1, 2, 3]) await app.call('push', 'message', { id });
  await app.shows('Message 3', '/message?id=3', 3);
  await app.go(-1);
  await app.shows('Message 2', '/message?id=2', 2);
  await page.reload();
  await app.shows('Message 2', '/message?id=2', 2);
  await app.go(-2);
  await app.shows('Inbox', '', 0);
  await app.go(3);
  await app.shows('Message 3', '/message?id=3', 3);
  await page.getByRole('button', { name: 'Back' }).last().click();
  await app.shows('Message 2', '/message?id=2', 2);
});

test('a deep link keeps its address, and its in-app Back stays on the site @smoke', async ({
  app,
  page,
}) => {
  await app.open('/M/7/?utm_source=mail#reply');
  await app.shows('Message 7', '/M/7/?utm_source=mail#reply', 0);
  await page.getByRole('button', { name: 'Back' }).click();
  await app.shows('Inbox', '', 0);
});

test('a broken address shows notFound, and says why', async ({ app, expectConsole }) => {
  expectConsole(/"seven" is no Number/);
  await app.open('/message/seven');
  await app.shows('Missing', '/message/seven', 0);
});

test('awkward text comes back from the address bar as it went in', async ({ app, page }) => {
  await app.open();
  const q = 'a/b a+b c %25 😀 007 #&';
  await app.call('push', 'search', { q });
  const fresh = await page.context().newPage();
  await fresh.goto(page.url());
  await expect(fresh.getByLabel('Query')).toHaveValue(q);
});

test('setParams updates the address in place', async ({ app, page }) => {
  await app.open();
  await app.call('push', 'search');
  await page.getByLabel('Query').pressSequentially('tea');
  await app.shows('Search', '/search?q=tea', 1);
});

test("the document's title follows the screen's, and returns", async ({ app, page }) => {
  await app.open();
  await app.call('push', 'message', { id: 7 });
  await expect(page).toHaveTitle('Message 7');
  await app.go(-1);
  await expect(page).toHaveTitle('history');
});

test('a link to a screen with a route opens in a new tab', async ({ app, page, context }) => {
  await app.open();
  await expect(page.getByRole('button', { name: 'Draft link' })).toBeVisible();
  const opening = context.waitForEvent('page');
  await page.getByRole('link', { name: 'Message link' }).click({ modifiers: ['ControlOrMeta'] });
  await expect((await opening).getByRole('heading', { name: 'Message 7' })).toBeVisible();
  await app.shows('Inbox', '', 0);
});

test('an in-page anchor moves no screen, and a pop goes back past it', async ({ app, page }) => {
  await app.open();
  await app.call('push', 'message', { id: 7 });
  await page.getByRole('link', { name: 'Reply' }).click();
  await app.shows('Message 7', '/message/7#reply', 2);
  await app.go(-1);
  await app.shows('Message 7', '/message/7', 1);
  await app.go(1);
  await page.getByRole('link', { name: 'Reply' }).click();
  await page.reload();
  await app.shows('Message 7', '/message/7#reply', 2);
  await app.call('pop');
  await app.shows('Inbox', '', 0);
});

test('in hash mode a typed address is a push', async ({ app, page }) => {
  await app.open('', { mode: 'hash', base: '' });
  await app.call('push', 'search');
  await app.shows('Search', '#/search', 1);
  await page.evaluate(() => (location.hash = '/M/7'));
  await app.shows('Message 7', '#/M/7', 2);
  await page.reload();
  await app.call('pop');
  await app.shows('Search', '#/search', 1);
  await app.go(1);
  await app.shows('Message 7', '#/M/7', 2);
});

test('with handleBack off, pushes make no entries', async ({ app, page }) => {
  await app.open('', { handleBack: false });
  await app.call('push', 'message', { id: 7 });
  await app.shows('Message 7', '/message/7', 0);
  await page.goBack();
  await expect(page).toHaveURL('about:blank');
});

test('a function in params warns, and reload restores the screens beneath', async ({
  app,
  page,
  expectConsole,
}) => {
  expectConsole(/"onRead" of "message" can't be stored/);
  await app.open('/search');
  await page.evaluate(() => void window.stacks.main.push('message', { id: 7, onRead() {} }));
  await app.shows('Message 7', '/message/7', 1);
  await page.reload();
  await app.shows('Search', '/search', 0);
});

test('a Back that the browser has drawn itself pops once, with no animation', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    window.duration = 600_000;
    Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', { value: true });
  });
  await app.open();
  await app.call('push', 'search', {}, { transition: 'none' });
  await app.call('push', 'message', { id: 7 });
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  await app.go(-1);
  await app.shows('Search', '/search', 1);
  await expect(page.locator('[data-stack-screen="message"]')).toHaveCount(0);
});

test('Back steps through a dialog before it leaves the page @smoke', async ({ app }) => {
  await app.open('/m/7');
  await app.call('push', 'invite');
  await app.call('push', 'draft');
  await app.shows('Draft', '/invite', 2);
  await app.go(-1);
  await app.shows('Invite', '/invite', 1);
  await app.go(-1);
  await app.shows('Message 7', '/m/7', 0);
});

test('a link to a dialog opens it over initial', async ({ app, page }) => {
  await app.open('/invite');
  await app.shows('Invite', '/invite', 0);
  await page.keyboard.press('Escape');
  await app.shows('Inbox', '', 0);
});
