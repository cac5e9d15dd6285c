import { expect, test } from './history-app';

const withoutNavigationApi = () => {
  // The tests still need it, to see where the browser is.
  const { navigation } = window;
  Object.defineProperty(window, 'navigation', {
    get: () => (/\.assets/.test(new Error().stack) ? undefined : navigation),
  });
};

for (const api of ['with', 'without']) {
  test.describe(`${api} the Navigation API`, () => {
    test.beforeEach(({ page }) => api === 'without' && page.addInitScript(withoutNavigationApi));

    test('from deeper than 50 entries, popToRoot lands and nothing revives', async ({
      app,
      page,
    }) => {
      await app.open();
      for (let id = 1; id <= 60; id++) {
        await app.call('push', 'message', { id });
        await expect(page).toHaveURL(`/history/message/${id}`);
      }
      await app.call('popToRoot');
      await app.shows('Inbox', '', 0);
      await app.go(1);
      await app.call('popToRoot');
      await app.shows('Inbox', '', 0);
    });

    test('pops and pushes during a traversal end in step', async ({ app, page }) => {
      await app.open();
      for (const id of [1, 2, 3]) await app.call('push', 'message', { id });
      await page.evaluate(async () => {
        const { pop, push } = window.stacks.main;
        for (const act of [pop, pop, () => push('search'), () => push('message', { id: 4 })]) {
          act();
          await null;
        }
      });
      await app.shows('Message 4', '/message/4', 3);
      await app.go(-2);
      await app.shows('Message 1', '/message/1', 1);
    });

    test('an anchor is no way back to the root', async ({ app, page }) => {
      await app.open();
      await app.call('push', 'message', { id: 7 });
      await page.getByRole('link', { name: 'Reply' }).click();
      await app.shows('Message 7', '/message/7#reply', 2);
      await app.call('pop');
      await app.shows('Inbox', '', 0);
    });

    test("a pop never goes back past another router's entry", async ({ app, page }) => {
      await app.open('', { mode: 'state' });
      await app.call('push', 'invite');
      await page.evaluate(() => {
        history.pushState({ idx: 9 }, '', '?page=2');
        window.stacks.main.dismiss();
      });
      await app.shows('Inbox', '?page=2', 2);
      await app.call('push', 'search');
      await app.call('pop');
      await app.shows('Inbox', '?page=2', 2);
      await app.go(-1);
      await app.shows('Inbox', '', 0);
    });
  });
}

test('a traversal that never arrives is given up, and the address still follows', async ({
  app,
  page,
}) => {
  await app.open();
  await app.call('push', 'message', { id: 7 });
  await page.evaluate(() => (history.go = () => {}));
  await app.call('pop');
  await app.shows('Inbox', '', 1);
});

test('300 quick changes stay under 100 calls in 10 s, and the last one lands', async ({
  app,
  page,
}) => {
  await app.open();
  await page.evaluate(async () => {
    window.calls = [];
    navigation.addEventListener('currententrychange', () => window.calls.push(performance.now()));
    for (let id = 1; id <= 300; id++) {
      window.stacks.main[id % 10 ? 'replace' : 'push']('message', { id });
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await app.shows('Message 300', '/message/300');
  const calls = await page.evaluate(() => window.calls);
  expect(calls.filter((time, at) => time - calls[at - 99] < 10_000)).toEqual([]);
});

for (const [how, refusal] of [
  ['throws', 'throw new DOMException("", "SecurityError")'],
  ['drops', ''],
]) {
  test(`a write that the browser ${how} is tried again`, async ({ app, page }) => {
    await app.open();
    await page.evaluate(`history.pushState = () => { delete history.pushState; ${refusal} }; 0`);
    await app.call('push', 'message', { id: 7 });
    await app.shows('Message 7', '/message/7', 1);
  });
}

test("other routers' keys are carried on, and their counters grow", async ({ app, page }) => {
  const host = {
    __NA: true,
    usr: { from: 'ad' },
    key: 'a',
    idx: 3,
    __TSR_key: 'b',
    __TSR_index: 3,
  };
  await page.addInitScript((state) => history.replaceState(state, ''), host);
  await app.open();
  const state = () => page.evaluate(() => history.state);
  expect(await state()).toMatchObject(host);
  await app.call('push', 'message', { id: 7 });
  await expect.poll(state).toMatchObject({ ...host, idx: 4, __TSR_index: 4 });
  await page.getByRole('link', { name: 'Reply' }).click();
  await expect.poll(state).toMatchObject({ ...host, idx: 5, __TSR_index: 5 });
});

test('a router that wipes the state on refresh loses nothing', async ({ app, page }) => {
  await app.open('', { mode: 'state' });
  await app.call('push', 'message', { id: 7 });
  await page.evaluate(() => history.replaceState({ __NA: true }, '', '?sort=new'));
  await page.waitForFunction(() => history.state.stackway && history.state.__NA);
  await page.reload();
  await app.shows('Message 7', '?sort=new', 1);
  await app.call('pop');
  await app.shows('Inbox', '', 0);
});

test('an entry that is pushed with a copy of the state is not gone past', async ({ app, page }) => {
  await app.open('', { mode: 'state' });
  await app.call('push', 'search');
  await page.evaluate(() => history.pushState(history.state, '', '?page=2'));
  await app.call('pop');
  await app.shows('Inbox', '?page=2', 2);
});

test("the stack follows another router's push to one of its routes", async ({ app, page }) => {
  await app.open('/search');
  await page.evaluate(() => history.pushState({}, '', '/history/m/7'));
  await app.shows('Message 7', '/m/7', 1);
  await app.go(-1);
  await app.shows('Search', '/search', 0);
});

test('coming back from another document restores the stack', async ({ app, page }) => {
  await app.open();
  await app.call('push', 'search');
  await app.call('push', 'draft');
  await page.goto('/harness');
  await page.goBack();
  await app.shows('Draft', '/search', 2);
  await app.call('popToRoot');
  await app.shows('Inbox', '', 0);
});
