import { describe, expect, test, vi } from 'vitest';
import { deferred } from '../core/support';
import { allowConsole, expectConsole } from '../support/console';
import { after, browsers, connected, fakeBrowser, pass, shown, visit } from './fake-browser';

describe.each(browsers)('%s', (_, traits) => {
  const start = (count, options = {}, url = '/', setup = {}) =>
    visit(count, { browser: { ...traits, url }, options, setup });

  describe('an in-page anchor', () => {
    test('moves no screen, there or back', async () => {
      const { browser, stack } = await start(1);
      await after(() => browser.jumpTo('#reply'));
      expect([shown(stack), browser.trail]).toEqual(['inbox 1', '/ /message/1 [/message/1#reply]']);
      await after(browser.back);
      expect([shown(stack), browser.trail]).toEqual(['inbox 1', '/ [/message/1] /message/1#reply']);
      await after(browser.forward);
      expect([shown(stack), browser.url]).toEqual(['inbox 1', '/message/1#reply']);
    });

    test('is gone back over by a pop', async () => {
      const { browser, stack } = await start(1);
      await after(() => browser.jumpTo('#a'));
      await after(() => browser.jumpTo('#b'));
      await after(stack.pop);
      expect([browser.url, browser.trips]).toEqual(['/', [-3]]);
    });

    test('is what a pop of the next screen returns to', async () => {
      const { browser, stack } = await start(1);
      await after(() => browser.jumpTo('#reply'));
      await after(() => stack.push('search'));
      await after(stack.pop);
      expect(browser.trail).toBe('/ /message/1 [/message/1#reply] /search');
    });

    test('restores the stack on reload', async () => {
      const { browser, reload } = await start(2);
      await after(() => browser.jumpTo('#reply'));
      expect([shown(await reload()), browser.url]).toEqual(['inbox 1 2', '/message/2#reply']);
    });

    test('that looks like a route is no push outside hash mode', async () => {
      const { browser, stack } = await start(1);
      await after(() => browser.jumpTo('#/search'));
      expect([shown(stack), browser.url]).toEqual(['inbox 1', '/message/1#/search']);
    });

    test("takes another router's state along, counted as a new entry", async () => {
      const browser = fakeBrowser({ ...traits, state: { idx: 4, usr: 'kept' } });
      connected();
      await pass();
      await after(() => browser.jumpTo('#top'));
      expect(history.state).toMatchObject({ idx: 5, usr: 'kept' });
    });

    test('moves no screen in hash mode', async () => {
      const { browser, stack } = await start(1, { mode: 'hash' });
      await after(() => browser.jumpTo('#reply'));
      expect([shown(stack), browser.trail]).toEqual(['inbox 1', '/ /#/message/1 [/#reply]']);
    });
  });

  describe('a typed hash', () => {
    const hash = (count, options, setup) => start(count, { mode: 'hash', ...options }, '/', setup);

    test('pushes its screen alone, in the entry that it made, and stays as typed', async () => {
      const { browser, stack } = await hash(1);
      const onStart = vi.fn();
      stack.on('start', onStart);
      await after(() => browser.jumpTo('#/M/7'));
      expect([shown(stack), browser.trail]).toEqual(['inbox 1 7', '/ /#/message/1 [/#/M/7]']);
      expect(onStart.mock.calls).toMatchObject([[{ action: 'push' }]]);
    });

    test('is undone by Back or a pop, and redone by Forward', async () => {
      const { browser, stack, reload } = await hash(1);
      await after(() => browser.jumpTo('#/m/7'));
      await after(browser.back);
      expect(shown(stack)).toBe('inbox 1');
      await after(browser.forward);
      expect(shown(stack)).toBe('inbox 1 7');
      await after((await reload()).pop);
      expect(browser.trail).toBe('/ [/#/message/1] /#/m/7');
    });

    test.each([
      [true, 'inbox 1 7', '/ /#/message/1 [/#/m/7]'],
      [false, 'inbox 1', '/ [/#/message/1] /#/m/7'],
      [{ name: 'search' }, 'inbox 1 search', '/ /#/message/1 [/#/search]'],
    ])('waits for a guard that says %j', async (verdict, ...end) => {
      const { promise, resolve } = deferred();
      const beforeNavigate = ({ to }) => to.params.id !== 7 || promise;
      const { browser, stack } = await hash(1, {}, { beforeNavigate });
      await after(() => browser.jumpTo('#/m/7'));
      expect([shown(stack), browser.url]).toEqual(['inbox 1', '/#/m/7']);
      await after(() => resolve(verdict));
      expect([shown(stack), browser.trail]).toEqual(end);
    });

    test('that is refused leaves the address that it returns to as it was typed', async () => {
      const beforeNavigate = ({ to }) => to.name !== 'search';
      const { browser } = await start(0, { mode: 'hash' }, '/#/M/7', { beforeNavigate });
      await after(() => browser.jumpTo('#/search'));
      expect(browser.trail).toBe('[/#/M/7] /#/search');
    });

    test('that fits no route pushes notFound', async () => {
      allowConsole(/"\/gone" opens nothing/);
      const { browser, stack } = await hash(1, { notFound: 'missing' });
      await after(() => browser.jumpTo('#/gone'));
      expect([shown(stack), browser.url]).toEqual(['inbox 1 missing', '/#/gone']);
    });

    test('that opens nothing at all leaves the stack and the address alone', async () => {
      allowConsole(/"\/gone" opens nothing/);
      const { browser, stack } = await start(0, { mode: 'hash' }, '/#/search', {
        initial: undefined,
      });
      await after(() => browser.jumpTo('#/gone'));
      expect([shown(stack), browser.url, browser.trips]).toEqual(['search', '/#/gone', []]);
    });
  });

  describe("another router's entry", () => {
    test('with a copy of the state is never gone back past', async () => {
      const { browser, stack } = await start(1, { mode: 'state' });
      await after(() => history.pushState(history.state, '', '/orders'));
      await after(() => stack.push('search'));
      expect(browser.trail).toBe('/ / /orders [/orders]');
      await after(stack.popToRoot);
      expect([shown(stack), browser.trail]).toEqual(['inbox', '/ / [/orders] /orders']);
    });

    test('is left alone until the stack has news, and is then never gone back past', async () => {
      const { browser, stack } = await start(2, { mode: 'state' });
      await after(() => history.pushState({ page: 2 }, '', '/orders'));
      expect([shown(stack), history.state]).toEqual(['inbox 1 2', { page: 2 }]);
      await after(stack.pop);
      expect([browser.trail, history.state.page]).toEqual(['/ / / [/orders]', 2]);
      await after(() => stack.push('search'));
      await after(stack.popToRoot);
      expect(browser.trail).toBe('/ / / [/orders] /orders');
    });

    test('can be left by Back, which pops nothing', async () => {
      const { browser, stack } = await start(1, { mode: 'state' });
      await after(() => history.pushState(null, '', '/orders'));
      await after(browser.back);
      expect([shown(stack), browser.trail]).toEqual(['inbox 1', '/ [/] /orders']);
      await after(browser.forward);
      expect([shown(stack), browser.url, history.state]).toEqual(['inbox 1', '/orders', null]);
    });

    test('can be returned to by Forward, even when it shows nothing that can come back', async () => {
      const { browser, stack } = await start(0, { mode: 'state' });
      await after(() => stack.push(() => null));
      await after(() => history.pushState(history.state, '', '/orders'));
      await after(() => stack.push('search'));
      await after(() => browser.go(-3));
      await after(() => browser.go(2));
      expect([shown(stack), browser.url]).toEqual(['inbox', '/orders']);
    });

    test.each([
      ['outside base', '/shop/cart'],
      ['that fits no route', '/mail/gone'],
    ])('at an address %s moves nothing', async (_, url) => {
      allowConsole(/"\/gone" opens nothing/);
      const { browser, stack } = await start(1, { base: '/mail', notFound: 'missing' }, '/mail');
      await after(() => history.pushState(null, '', url));
      await after(browser.back);
      await after(browser.forward);
      expect([shown(stack), browser.url, history.state]).toEqual(['inbox 1', url, null]);
    });

    test("at one of the stack's addresses opens as a deep link", async () => {
      const browser = fakeBrowser({ ...traits, url: '/m/7' });
      history.pushState(null, '', '/search');
      const { stack } = connected();
      await pass();
      const onStart = vi.fn();
      stack.on('start', onStart);
      await after(() => browser.swipe(-1));
      expect([shown(stack), browser.trail]).toEqual(['inbox 7', '[/m/7] /search']);
      expect(onStart.mock.calls).toMatchObject([[{ action: 'reset' }]]);
      await after(browser.forward);
      expect([shown(stack), browser.trail]).toEqual(['search', '/m/7 [/search]']);
    });

    test('with another hash address opens as a deep link', async () => {
      const browser = fakeBrowser({ ...traits, url: '/#/m/7', state: { page: 1 } });
      history.pushState(null, '', '/#/search');
      const { stack } = connected({ mode: 'hash' });
      await pass();
      await after(browser.back);
      expect([shown(stack), browser.trail]).toEqual(['inbox 7', '[/#/m/7] /#/search']);
    });

    test.each([
      ['state', { tab: 2 }, '/message/2'],
      ['a query', null, '/message/2?panel=open'],
    ])('that only adds %s moves nothing, and is no anchor', async (_, state, url) => {
      const { browser, stack } = await start(2);
      await after(() => history.pushState(state, '', url));
      expect([shown(stack), history.state]).toEqual(['inbox 1 2', state]);
      await after(stack.pop);
      expect(browser.trail).toBe('/ /message/1 /message/2 [/message/1]');
    });

    test('keeps its keys, and has its counters raised by a push alone', async () => {
      const state = { idx: 3, __TSR_index: 0, usr: { from: 'ad' }, page: 1 };
      fakeBrowser({ ...traits, state });
      const { stack } = connected();
      const stackway = { main: expect.anything() };
      await pass();
      expect(history.state).toStrictEqual({ ...state, stackway });
      await after(() => stack.push('search'));
      await after(() => stack.replace('files'));
      expect(history.state).toStrictEqual({ ...state, idx: 4, __TSR_index: 1, stackway });
    });
  });

  test('with no other router, history.state holds the stack alone', async () => {
    await start(1);
    expect(Object.keys(history.state)).toEqual(['stackway']);
  });

  test("Back into an earlier visit's entries restores that visit's stack", async () => {
    const { browser, disconnect } = await start(2);
    disconnect();
    history.pushState(null, '', '/message/2?again');
    const { stack } = connected();
    await pass();
    expect(shown(stack)).toBe('inbox 2');
    await after(browser.back);
    expect(shown(stack)).toBe('inbox 1 2');
    await after(stack.popToRoot);
    expect(browser.trail).toBe('[/] /message/1 /message/2 /message/2?again');
  });

  test('a state that another router has replaced is written again at the next change', async () => {
    const { browser, stack, reload } = await start(1);
    await after(() => history.replaceState({ scroll: 80 }, ''));
    await after(() => stack.push('search'));
    await after(browser.back);
    expect([shown(stack), history.state.scroll]).toEqual(['inbox 1', 80]);
    expect(browser.trail).toBe('/ [/message/1] /search');
    await after((await reload()).pop);
    expect(browser.trail).toBe('[/] /message/1 /search');
  });
});

describe('where the Navigation API tells of it', () => {
  test("another router's push to a route opens it, though not in the middle of the call", async () => {
    const { browser, stack } = await visit(1);
    history.pushState(null, '', '/m/7');
    expect(shown(stack)).toBe('inbox 1');
    await pass(0);
    expect([shown(stack), browser.trail]).toEqual(['inbox 7', '/ /message/1 [/m/7]']);
  });

  test('an older entry with no state is not taken for an anchor', async () => {
    const browser = fakeBrowser();
    history.pushState(null, '', '#top');
    connected();
    await pass();
    await after(browser.back);
    expect([browser.trail, history.state]).toEqual(['[/] /#top', null]);
  });

  describe("a router's navigation straight after a pop", () => {
    async function popped() {
      const page = await visit(2, { options: { mode: 'state' } });
      await after(page.stack.pop, 0);
      return page;
    }

    test.each([
      ['pushState', '/orders', '/ / / [/orders]'],
      ['pushState', '/', '/ / / [/]'],
      ['replaceState', '/orders', '/ / [/orders]'],
    ])('is not undone by the traversal: %s to %s', async (method, url, trail) => {
      const { browser, disconnect } = await popped();
      history[method]({}, '', url);
      await after(disconnect);
      expect(browser.trail).toBe(trail);
    });

    test('can be left by a later traversal to the same entry', async () => {
      const { browser, disconnect } = await popped();
      history.pushState({}, '', '/orders');
      await after(disconnect);
      await after(() => history.go(-2));
      expect(browser.trail).toBe('/ [/] / /orders');
    });

    test.each([
      ['the user', (browser) => browser.go(-2), '/ [/] / /orders'],
      ['a script that goes elsewhere', () => history.go(-1), '/ / [/] /orders'],
    ])('can be left by %s while the traversal is out', async (_, leave, trail) => {
      const { browser, stack, disconnect } = await visit(2, { options: { mode: 'state' } });
      browser.travelMs = Infinity;
      await after(stack.pop);
      disconnect();
      history.pushState({}, '', '/orders');
      browser.travelMs = 10;
      await after(() => leave(browser));
      expect(browser.trail).toBe(trail);
    });
  });

  test('a traversal that never arrived does not block a later one to the same entry', async () => {
    const { browser, stack } = await visit(2);
    browser.travelMs = Infinity;
    await after(stack.popToRoot, 0);
    await after(() => stack.reset([...stack.getState().entries, 'search']), 1010);
    browser.travelMs = 10;
    await after(stack.pop);
    expect(browser.trail).toBe('[/] /message/1 /search');
  });
});

describe('under Next.js', () => {
  test('the mark is there after every write, even before Next.js has started', async () => {
    const { browser, stack } = await visit(1, { browser: { state: { __NA: true } } });
    await after(() => stack.push('files'));
    expect(browser.entries.map(({ state }) => state.__NA)).toEqual([true, true, true]);
    expect(browser.trail).toBe('/ /message/1 [/message/1]');
  });

  test('it hears of each new URL, and of nothing else', async () => {
    const browser = fakeBrowser({ state: { __NA: true } });
    const heard = [];
    for (const method of ['pushState', 'replaceState']) {
      const write = history[method];
      history[method] = (state, title, url) => {
        if (!state.__NA) heard.push(url);
        write({ ...state, __NA: true }, title, url);
      };
    }
    const { stack } = connected();
    await after(() => stack.push('search'));
    await after(() => stack.push('files'));
    expect([heard, browser.calls]).toEqual([['/search'], 3]);
  });
});

describe('two stacks on one page', () => {
  test('are stored under their keys, and Back pops the one that was pushed to last', async () => {
    const browser = fakeBrowser();
    const [left, right] = ['left', 'right'].map((key) => connected({ mode: 'state', key }).stack);
    await after(() => left.push('search'));
    await after(() => right.push('files'));
    expect(Object.keys(history.state.stackway)).toEqual(['left', 'right']);
    await after(browser.back);
    expect([shown(left), shown(right)]).toEqual(['inbox search', 'inbox']);
    await after(browser.back);
    expect([shown(left), shown(right), browser.trips]).toEqual(['inbox', 'inbox', []]);
  });

  test('with one key warn, come to rest, and both still navigate', async () => {
    expectConsole(/Two stacks share one place in history/);
    const browser = fakeBrowser();
    const [left, right] = [1, 2].map(() => connected({ mode: 'state' }).stack);
    await pass(5000);
    expect(browser.calls).toBeLessThan(4);
    await after(() => left.push('search'), 5000);
    await after(() => right.push('files'), 5000);
    expect([shown(left), shown(right)]).toEqual(['inbox search', 'inbox files']);
    expect(browser.calls).toBeLessThan(10);
    expect(vi.getTimerCount()).toBe(0);
  });
});
