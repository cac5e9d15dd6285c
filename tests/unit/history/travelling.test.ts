import { describe, expect, test, vi } from 'vitest';
import { after, browsers, pass, shown, visit } from './fake-browser';

describe.each(browsers)('%s', (_, traits) => {
  const start = (count, more = {}) => visit(count, { browser: traits, ...more });

  test('Back and Forward move the stack, and call history for nothing', async () => {
    const { browser, stack } = await start(2);
    const { calls } = browser;
    browser.go(-2);
    expect(shown(stack)).toBe('inbox');
    await after(browser.forward);
    expect([shown(stack), browser.trail]).toEqual(['inbox 1', '/ [/message/1] /message/2']);
    expect([browser.calls, vi.getTimerCount()]).toEqual([calls, 0]);
  });

  test('a pop shows at once, and the browser follows in one traversal', async () => {
    const { browser, stack } = await start(3);
    await after(() => [stack.pop(), stack.pop()], 0);
    expect([shown(stack), browser.url]).toEqual(['inbox 1', '/message/3']);
    await pass();
    expect([browser.trail, browser.trips]).toEqual(['/ [/message/1] /message/2 /message/3', [-2]]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("the arrival of the stack's own traversal is no second navigation", async () => {
    const beforeNavigate = vi.fn();
    const { stack } = await start(2, { setup: { beforeNavigate } });
    beforeNavigate.mockClear();
    await after(stack.pop);
    expect([shown(stack), beforeNavigate.mock.calls.length]).toEqual(['inbox 1', 1]);
  });

  test('a pop and a push in one tick reuse the entry, with no traversal', async () => {
    const { browser, stack } = await start(1);
    await after(() => [stack.pop(), stack.push('search')]);
    expect([browser.trail, browser.trips]).toEqual(['/ [/search]', []]);
  });

  test('a push and a pop in one tick leave history alone', async () => {
    const { browser, stack } = await start(1);
    const { calls } = browser;
    await after(() => [stack.push('search'), stack.pop()]);
    expect([browser.trail, browser.calls]).toEqual(['/ [/message/1]', calls]);
  });

  test('a push during a traversal is written once that arrives', async () => {
    const { browser, stack } = await start(2);
    await after(stack.popToRoot, 0);
    await after(() => stack.push('search'), 0);
    expect(browser.trail).toBe('/ /message/1 [/message/2]');
    await pass();
    expect([shown(stack), browser.url]).toEqual(['inbox search', '/search']);
    await after(browser.back);
    expect([shown(stack), browser.url]).toEqual(['inbox', '/']);
  });

  test('a pop during a traversal waits its turn', async () => {
    const { browser, stack } = await start(3);
    await after(stack.pop, 0);
    await after(stack.pop, 0);
    expect(browser.trips).toEqual([-1]);
    await pass();
    expect([shown(stack), browser.trail]).toEqual([
      'inbox 1',
      '/ [/message/1] /message/2 /message/3',
    ]);
  });

  test('a reset goes back to the first entry that differs, and builds on from there', async () => {
    const { browser, stack } = await start(3);
    const [inbox, first] = stack.getState().entries;
    await after(() => stack.reset([inbox, first, 'search']));
    expect(browser.trail).toBe('/ /message/1 [/search] /message/3');
    await after(() => stack.reset([inbox, { name: 'message', params: { id: 8 } }, 'search']));
    expect(browser.trail).toBe('/ /message/8 [/search]');
  });

  test("the user's jump overtakes a traversal, and the stack follows the user", async () => {
    const { browser, stack } = await start(3);
    browser.travelMs = Infinity;
    await after(stack.pop);
    await after(() => browser.go(-3));
    expect([shown(stack), browser.url]).toEqual(['inbox', '/']);
    await after(() => stack.push('search'));
    expect(browser.trail).toBe('/ [/search]');
  });

  test('a slow traversal is given a second', async () => {
    const { browser, stack } = await start(1);
    browser.travelMs = 990;
    await after(stack.pop, 980);
    expect(browser.trail).toBe('/ [/message/1]');
    await pass(5000);
    expect([browser.trail, browser.trips]).toEqual(['[/] /message/1', [-1]]);
  });

  test('after a second with no arrival, the current entry is made to show the stack', async () => {
    const { browser, stack, reload } = await start(2);
    browser.travelMs = Infinity;
    await after(stack.pop, 1010);
    expect(browser.trail).toBe('/ /message/1 [/message/1]');
    await pass(5000);
    expect([browser.trips, shown(await reload())]).toEqual([[-1], 'inbox 1']);
  });

  test('changes to the stack do not put off that timeout', async () => {
    const { browser, stack } = await start(2);
    browser.travelMs = Infinity;
    await after(stack.popToRoot, 600);
    await after(() => stack.push('search'), 410);
    expect([browser.url, browser.trips]).toEqual(['/search', [-2]]);
  });

  test('a browser that was stuck once is asked to travel again', async () => {
    const { browser, stack } = await start(1);
    browser.travelMs = Infinity;
    await after(stack.pop, 1010);
    browser.travelMs = 10;
    await after(() => stack.push('search'));
    await after(stack.pop);
    expect(browser.trail).toBe('/ [/] /search');
  });

  test('a traversal that arrives after its timeout leaves address and stack agreeing', async () => {
    const { browser, stack } = await start(1);
    browser.travelMs = 1500;
    await after(stack.pop, 5000);
    expect([shown(stack), browser.url]).toEqual(['inbox', '/']);
    await after(() => stack.push('search'));
    await after(browser.back);
    expect([shown(stack), browser.url]).toEqual(['inbox', '/']);
  });

  test('popToRoot lands on the oldest entry that the browser has kept', async () => {
    const { browser, stack } = await start(5, { browser: { ...traits, keeps: 3 } });
    await after(stack.popToRoot);
    expect([browser.trail, browser.trips]).toEqual(['[/] /message/4 /message/5', [-2]]);
  });

  test('entries that the browser has dropped stay out of reach, pop after pop', async () => {
    const { browser, stack } = await start(5, { browser: { ...traits, keeps: 3 } });
    for (const url of ['/message/4', '/message/3', '/message/2', '/message/1', '/']) {
      await after(stack.pop);
      expect(browser.url).toBe(url);
    }
    expect(browser.trips).toEqual([-1, -1]);
  });

  test('a Back that a listener answers with a push ends on that push', async () => {
    const { browser, stack } = await start(2);
    const stop = stack.on('remove', () => (stop(), stack.push('search')));
    await after(browser.back);
    expect([shown(stack), browser.url]).toEqual(['inbox 1 search', '/search']);
    await after(browser.back);
    expect([shown(stack), browser.url]).toEqual(['inbox 1', '/message/1']);
  });

  describe('finished', () => {
    async function popped(mode, travelMs) {
      const page = await start(1, { options: { mode } });
      page.browser.travelMs = travelMs;
      const onFinish = vi.fn();
      await after(() => void page.stack.pop().finished.then(onFinish));
      return { ...page, onFinish };
    }

    test.each(['path', 'hash'])('does not wait for the browser in %s mode', async (mode) => {
      expect((await popped(mode, 100)).onFinish).toHaveBeenCalledWith(true);
    });

    test.each([
      ['the browser has followed', 100, () => pass(60)],
      ['the traversal has timed out', Infinity, () => pass(1000)],
      ['the plugin is taken off', Infinity, ({ disconnect }) => after(disconnect, 0)],
    ])('waits in state mode until %s', async (_, travelMs, end) => {
      const page = await popped('state', travelMs);
      expect(page.onFinish).not.toHaveBeenCalled();
      await end(page);
      expect(page.onFinish).toHaveBeenCalledWith(true);
      expect(page.stack.getState().phase).toBe('idle');
    });

    test('of a push has nothing to wait for in state mode', async () => {
      const { stack } = await start(0, { options: { mode: 'state' } });
      const onFinish = vi.fn();
      await after(() => void stack.push('search').finished.then(onFinish), 0);
      expect(onFinish).toHaveBeenCalledWith(true);
    });
  });
});

describe('entries of an earlier document', () => {
  test.each([
    [1, '/ [/] /message/2 /message/3'],
    [3, '/ /message/1 /message/2 [/]'],
  ])('are never travelled to, as that would load a page (%i)', async (count, trail) => {
    const { browser, stack } = await visit(3);
    for (const entry of browser.entries.slice(0, count)) entry.sameDocument = false;
    await after(stack.popToRoot);
    expect(browser.trail).toBe(trail);
  });

  test('make no difference when they lie ahead', async () => {
    const { browser, stack } = await visit(3);
    await after(browser.back);
    browser.entries[3].sameDocument = false;
    await after(stack.popToRoot);
    expect(browser.trail).toBe('[/] /message/1 /message/2 /message/3');
  });
});

test('a Navigation API with no current entry, as in a sandboxed frame, is done without', async () => {
  const { browser, stack } = await visit(0);
  Object.defineProperty(navigation, 'currentEntry', { value: null });
  await after(() => stack.push('search'));
  await after(stack.pop);
  expect(browser.trail).toBe('[/] /search');
});
