import { expect, test, type SafeApp } from './safe-app';

// Stored keys are times, so any short run of digits turns up in one now and then.
const SECRETS = /hunter|(?<!\d)(4242|918273)/;

async function fillPayment(app: SafeApp) {
  await app.click('Open payment');
  await app.type('Password', 'hunter2');
  await app.type('Card', '424242421');
  await app.type('Code', '918273');
  await app.type('Holder', 'Ada');
  await app.shows('Payment', { Password: 'hunter2', Card: '4242 4242 1', Code: '918273' });
  await app.hasStored('Ada');
}

for (const keeper of ['history', 'persist'] as const) {
  test(`${keeper}: secrets are stored nowhere, and the rest of their form survives a reload`, async ({
    app,
    page,
  }) => {
    await app.open({ keeper });
    await fillPayment(app);
    expect(await app.stored()).not.toMatch(SECRETS);
    await page.reload();
    await app.shows('Payment', { Holder: 'Ada', Password: '', Card: '', Code: '' });
  });
}

test('secrets that a step passes on reach it, but no address and no storage', async ({
  app,
  page,
}) => {
  await app.open();
  await fillPayment(app);
  await app.click('Review');
  await expect(app.status).toHaveText('hunter2');
  await app.isAt(2);
  await expect(page).toHaveURL('/safe/payment');
  expect(await app.stored()).not.toMatch(SECRETS);

  await page.reload();
  await app.shows('Payment', { Holder: 'Ada', Password: '' });
});

test('a password stays secret after "Show" has made its field plain text', async ({ app }) => {
  await app.open();
  await app.click('Open payment');
  await app.field('Password').fill('hun');
  await app.click('Show');
  await app.field('Password').fill('hunter2');
  await app.field('Holder').fill('Ada');
  await app.hasStored('Ada');
  expect(await app.stored()).not.toMatch(SECRETS);
});

test('with no routes, a link passes in its id and no other param', async ({ app }) => {
  await app.open({}, '/message?id=7&to=Mallory');
  await app.shows('Message 7 to nobody');
});

test('params that no address carries survive a reload, with no prompt', async ({ app, page }) => {
  await app.open();
  await app.click('Open order');
  await app.type('Item', 'Tea');
  await app.click('Continue');
  await app.isAt(2);
  await expect(page).toHaveURL('/safe/order');
  await page.reload();
  await app.shows('Pay €75');
  await app.go(-1);
  await app.shows('Order', { Item: 'Tea' });
  expect(app.prompts).toEqual([]);
});

test('a File is left out of a reload, and the drafts beside it are not', async ({
  app,
  page,
  expectConsole,
}) => {
  expectConsole(/"form.file" of "upload" can't be stored/);
  await app.open();
  await app.type('Search', 'cats');
  await app.click('Open upload');
  const file = { name: 'cat.txt', mimeType: 'text/plain', buffer: Buffer.from('Miaow') };
  await app.field('File').setInputFiles(file);
  await app.type('Caption', 'Tom');
  await expect(app.status).toHaveText('cat.txt');

  await page.reload();
  await app.shows('Upload', { Caption: 'Tom' });
  await expect(app.status).toHaveText('No file');
  await app.go(-1);
  await app.shows('Home', { Search: 'cats' });
});

test('the browser asks before it unloads a huge value, and only while that is held', async ({
  app,
  page,
  expectConsole,
}) => {
  expectConsole(/over 250,000 characters/);
  await app.open();
  await app.click('Open upload');
  await app.type('Caption', 'Tom');
  await app.click('Add preview');
  await page.reload();
  expect(app.prompts).toEqual(['beforeunload']);
  await app.shows('Upload', { Caption: 'Tom' });

  await app.click('Add preview');
  await app.click('Remove preview');
  await page.reload();
  expect(app.prompts).toEqual(['beforeunload']);
});

const SENTENCE = 'More letters than the limit allows';

test('a reload straight after fast typing keeps the last characters', async ({ app, page }) => {
  await app.open();
  await app.click('Open note');
  await app.typeFast('Text', SENTENCE);
  await page.reload();
  await app.shows('Note', { Text: SENTENCE });
  expect(app.prompts).toEqual([]);
});

test('a link to another site straight after fast typing keeps them too', async ({ app, page }) => {
  await app.open();
  await app.click('Open note');
  await app.typeFast('Text', SENTENCE);
  await app.visitOtherSite();
  await app.goToCached(-1);
  expect(await app.stored()).toContain(SENTENCE);
  await page.reload();
  await app.shows('Note', { Text: SENTENCE });
});

test("a router's link straight after fast typing keeps the last characters", async ({ app }) => {
  await app.open({ keeper: 'state', shell: 'router' });
  await app.click('Open note');
  await app.typeFast('Text', SENTENCE);
  await app.click('Help');
  await app.shows('Help');
  await app.go(-1);
  await app.shows('Note', { Text: SENTENCE });
});

// The address may use all of the rate limit, and so needs more text to pass it.
const LONG_QUERY = 'abcdefghij'.repeat(6);

// Chromium reloads with no state at all if the address changes during `beforeunload`.
test('a reload straight after fast typing into the address keeps all of it', async ({
  app,
  page,
}) => {
  await app.open();
  await app.field('Search').fill('tea');
  await app.click('Open results');
  await app.typeFast('Text', LONG_QUERY);
  // The old page lives on while a slow server answers, and the rate limit then allows calls again.
  await page.evaluate(() => addEventListener('beforeunload', () => delete performance.now));
  await page.route('**/safe/results*', (route) => setTimeout(() => route.fallback(), 1500));
  await page.reload();
  await app.shows('Results', { Text: LONG_QUERY });
  await expect(page).toHaveURL(new RegExp(`=${LONG_QUERY}$`));
  await app.go(-1);
  await app.shows('Home', { Search: 'tea' });
});

test('the address catches up with fast typing when the page stays after all', async ({
  app,
  page,
}) => {
  await app.open();
  await app.click('Open results');
  await app.typeFast('Text', LONG_QUERY);
  await page.evaluate(() => {
    dispatchEvent(new Event('beforeunload'));
    delete performance.now;
  });
  await expect(page).toHaveURL(new RegExp(`=${LONG_QUERY}$`), { timeout: 15_000 });
});

test('with persist in localStorage, each tab reloads its own draft and a new tab resumes the latest', async ({
  app,
  page,
}) => {
  await app.open({ keeper: 'persist' });
  await app.click('Open note');
  await app.field('Text').fill('First');
  const second = await app.openTab({ keeper: 'persist' });
  await second.shows('Note', { Text: 'First' });
  await second.field('Text').fill('Second');

  await second.page.reload();
  await second.shows('Note', { Text: 'Second' });
  await page.reload();
  await app.shows('Note', { Text: 'First' });
  const third = await app.openTab({ keeper: 'persist' });
  await third.shows('Note', { Text: 'Second' });
});
