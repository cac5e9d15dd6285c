import { expect, test } from './history-app';

async function openDraft(app, page, params = {}) {
  await app.open();
  await app.call('push', 'message', { id: 7 });
  await app.call('push', 'draft', params);
  await page.getByLabel('Text').fill('Dear Ada');
}

test('a guard holds against Back, and its answer finishes the move', async ({ app, page }) => {
  await openDraft(app, page);
  await app.go(-2);
  await app.shows('Discard?', '/message/7', 3);
  await page.getByRole('button', { name: 'Discard' }).click();
  await app.shows('Inbox', '', 0);
});

test('Back takes back the question, and Forward does not revive it', async ({ app, page }) => {
  await openDraft(app, page);
  await app.go(-1);
  await app.shows('Discard?', '/message/7', 3);
  await app.go(-1);
  await app.shows('Draft', '/message/7', 2);
  await app.go(1);
  await app.shows('Draft', '/message/7', 2);
  await expect(page.getByLabel('Text')).toHaveValue('Dear Ada');
});

test('reload restores the draft, and not the question', async ({ app, page }) => {
  page.on('dialog', (dialog) => dialog.accept());
  await openDraft(app, page);
  await app.go(-1);
  await app.shows('Discard?', '/message/7', 3);
  await page.reload();
  await app.shows('Draft', '/message/7', 2);
  await expect(page.getByLabel('Text')).toHaveValue('Dear Ada');
});

test('Back three times while a guard asks is one question and one move', async ({ app, page }) => {
  await openDraft(app, page, { silent: true });
  for (let presses = 0; presses < 3; presses++) {
    await app.go(-1);
    await app.shows('Draft', '/message/7', 2);
  }
  await page.evaluate(() => window.answer(true));
  await app.shows('Message 7', '/message/7', 1);
  expect(await page.evaluate(() => window.asked)).toBe(1);
});

test('a refused jump is undone by its distance, and keeps the entries ahead', async ({ app }) => {
  await app.open();
  await app.call('push', 'search');
  await app.call('push', 'message', { id: 1 }, { allowBack: false });
  await app.call('push', 'message', { id: 2 });
  await app.go(-1);
  await app.shows('Message 1', '/message/1', 2);
  await app.go(-2);
  await app.shows('Message 1', '/message/1', 2);
  await app.go(1);
  await app.shows('Message 2', '/message/2', 3);
});

test("a nested screen's guard holds against a jump past its host", async ({ app, page }) => {
  await app.open();
  await app.call('push', 'checkout');
  await app.call('steps.push', 'draft');
  await page.getByLabel('Text').fill('Dear Ada');
  await app.go(-2);
  await app.shows('Discard?', '/checkout', 3);
  await page.getByRole('button', { name: 'Discard' }).click();
  await app.shows('Inbox', '', 0);
});
