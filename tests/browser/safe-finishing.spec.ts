import { expect, test, type SafeApp } from './safe-app';

type Way = (app: SafeApp) => Promise<unknown>;

async function startOrder(app: SafeApp) {
  await app.click('Open order');
  await app.field('Item').fill('Tea');
}

const answer: Way = (app) => app.page.evaluate(() => window.answer());

/** Goes back in each way in turn, with a new draft each time. */
async function expectDraftsBack(app: SafeApp, heading: string, ways: Record<string, Way>) {
  for (const [name, goBack] of Object.entries(ways)) {
    await test.step(name, async () => {
      await app.field('Text').fill(name);
      await goBack(app);
      await app.isHome();
      await app.go(1);
      await app.shows(heading, { Text: name });
    });
  }
}

test("Forward brings a page's draft back after each way of going back", async ({ app }) => {
  await app.open();
  await app.click('Open note');
  await expectDraftsBack(app, 'Note', {
    "the browser's Back": () => app.go(-1),
    "the header's Back": () => app.click('Back'),
    "a click on the app's own button": () => app.click('Leave'),
    'Enter on that button': () => app.page.getByText('Leave').press('Enter'),
    'Space on that button': () => app.page.getByText('Leave').press('Space'),
    'a tap on that button': () => app.page.getByText('Leave').tap(),
  });
});

test("Forward brings a dialog's draft back after each way of going back", async ({ app, page }) => {
  await app.open();
  await app.click('Open comment');
  await expectDraftsBack(app, 'Comment', {
    "the browser's Back": () => app.go(-1),
    Escape: () => page.keyboard.press('Escape'),
    'the backdrop': () => page.mouse.click(3, 3),
    "the header's Close": () => app.click('Close'),
    "the app's own button": () => app.click('Not now'),
  });
});

const finishes: Record<string, Way> = {
  'a pop from a submit by Enter': (app) => app.field('Item').press('Enter'),
  'a pop from a submit by a click': (app) => app.click('Submit'),
  "a pop from a form's action": (app) => app.click('Run action'),
  'a close from a click': (app) => app.click('Save'),
  'a pop after the server has answered': (app) => app.click('Send').then(() => answer(app)),
};

for (const [way, finish] of Object.entries(finishes)) {
  test(`after ${way}, Forward does not bring the order back`, async ({ app }) => {
    await app.open();
    await startOrder(app);
    await finish(app);
    await app.isHome();
    await app.go(1);
    await app.isHome();
    expect(await app.allText()).toBe('');
  });
}

test('in a shadow root, a click goes back and a submit finishes', async ({ app }) => {
  await app.open({ inShadowRoot: true });
  await startOrder(app);
  await app.click('Leave');
  await app.isHome();
  await app.go(1);
  await app.shows('Order', { Item: 'Tea' });

  await app.click('Submit');
  await app.isHome();
  await app.go(1);
  await app.isHome();
  expect(await app.allText()).toBe('');
});

for (const [way, inShadowRoot, target] of [
  ['a handler that pops after validating', false, 'Validate and submit'],
  ['a handler in a shadow root', true, 'Submit'],
] as const) {
  test(`a shortcut's requestSubmit finishes the order, with ${way}`, async ({ app, page }) => {
    await app.open({ inShadowRoot });
    await startOrder(app);
    await page.getByText(target, { exact: true }).press('F2');
    await app.isHome();
    await app.go(1);
    await app.isHome();
    expect(await app.allText()).toBe('');
  });
}

async function placeOrder(app: SafeApp) {
  await app.click('Place order');
  await app.isHome();
}

test('a placed order does not return by a reload and then Forward', async ({ app, page }) => {
  await app.open();
  await startOrder(app);
  await app.click('Continue');
  await placeOrder(app);
  await page.reload();
  for (const distance of [1, 2]) {
    await app.go(distance);
    await app.isHome();
  }
  expect(await app.allText()).toBe('');
});

test('a placed order does not return by Back from another page', async ({ app }) => {
  await app.open();
  await startOrder(app);
  await app.click('Continue');
  await app.visitOtherSite();
  await app.goToCached(-1);
  await placeOrder(app);

  // The jump leaves the order's entries in history.
  await app.jump(3);
  await app.shows('Other site');
  await app.goAndLoad(-1);
  await app.shows('Home');
  expect(await app.allText()).toBe('');
});

test('a cached page drops an order that was placed after the return from a bank', async ({
  app,
  page,
}) => {
  await app.open();
  await app.click('Open checkout');
  await app.field('Address').fill('High Street');
  await app.click('Go to the bank');
  await app.shows('Other site');
  await page.goto('/safe/checkout');
  await app.click('Done');
  await app.shows('Home');

  expect(await app.goToCached(-2)).not.toContain('High Street');
  await app.shows('Home');
  expect(await app.allText()).toBe('');
});

test('a cached page drops a persisted order that a later page has placed', async ({
  app,
  page,
}) => {
  await app.open({ keeper: 'persist' });
  await startOrder(app);
  await app.visitOtherSite();
  await page.getByRole('link').click();
  await app.shows('Order', { Item: 'Tea' });
  await app.click('Submit');
  await app.shows('Home');

  expect(await app.goToCached(-2)).not.toContain('Tea');
  await app.shows('Home');
});

test('a push that comes after Back does nothing', async ({ app, page }) => {
  await app.open();
  await app.click('Open note');
  await app.click('Check');
  await app.go(-1);
  await answer(app);
  await expect.poll(() => page.evaluate(() => window.outcome)).toBe('refused');
  await app.isHome();
});

test('an order that the server accepts after Back does not return by Forward', async ({ app }) => {
  await app.open();
  await startOrder(app);
  await app.click('Send');
  await app.go(-1);
  await answer(app);
  await app.go(1);
  await app.isHome();
  expect(await app.allText()).toBe('');
});

test("Back from a router's other page restores the wizard that it unmounted", async ({ app }) => {
  await app.open({ keeper: 'state', shell: 'router' });
  await startOrder(app);
  await app.click('Continue');
  await app.click('Help');
  await app.shows('Help');
  await app.go(-1);
  await app.shows('Pay €75');
  await app.go(-1);
  await app.shows('Order', { Item: 'Tea' });
});

test('a dialog that nothing awaits survives a reload, with no prompt', async ({ app, page }) => {
  await app.open();
  await app.click('Open comment');
  await app.type('Text', 'Nice');
  await page.reload();
  await app.shows('Comment', { Text: 'Nice' });
  expect(app.prompts).toEqual([]);
});

test('Forward does not reopen a dialog whose result was awaited', async ({ app, page }) => {
  await app.open();
  await app.click('Rename 1');
  await app.type('Name', 'Tom');
  await page.keyboard.press('Escape');
  await app.isHome();
  await app.go(1);
  await app.isHome();
});

test('a reload closes an awaited dialog, and its next push resumes its draft, once', async ({
  app,
  page,
}) => {
  await app.open();
  await app.click('Rename 1');
  await app.type('Name', 'Tom');
  await page.reload();
  await app.isHome();

  await app.click('Rename 2');
  await app.shows('Rename', { Name: '' });
  await page.keyboard.press('Escape');
  await app.isHome();
  await app.click('Rename 1');
  await app.shows('Rename', { Name: 'Tom' });
  await app.field('Name').press('Enter');
  await expect(app.status).toHaveText('Tom');
  await app.isHome();

  await page.reload();
  await app.click('Rename 1');
  await app.shows('Rename', { Name: '' });
});
