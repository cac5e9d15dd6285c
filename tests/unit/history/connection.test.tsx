import { render } from '@testing-library/react';
import { defineScreen, StackOutlet, StackProvider, useStack } from 'stackway';
import { createStack } from 'stackway/core';
import { browserHistory, memoryHistory } from 'stackway/history';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { after, browsers, connected, fakeBrowser, pass, shown, visit } from './fake-browser';
import { names, open, routes, screens } from './support';

describe.each(browsers)('%s', (_, traits) => {
  const start = (count, options = {}, url = '/') =>
    visit(count, { browser: { ...traits, url }, options });

  describe.each([
    ['path', {}, '/', '/ /message/1 /message/2'],
    ['path, under a base', { base: 'app/' }, '/app', '/app /app/message/1 /app/message/2'],
    ['hash', { mode: 'hash' }, '/p?v=2', '/p?v=2 /p?v=2#/message/1 /p?v=2#/message/2'],
    ['state', { mode: 'state' }, '/m/9?a#b', '/m/9?a#b /m/9?a#b /m/9?a#b'],
  ])('in the mode %s', (_, options, url, trail) => {
    const urls = trail.split(' ');

    test('each push has an entry, and Back and Forward move through them', async () => {
      const { browser, stack } = await start(2, options, url);
      expect(browser.entries.map(({ url }) => url)).toEqual(urls);
      await after(() => browser.go(-2));
      expect([shown(stack), browser.url]).toEqual(['inbox', urls[0]]);
      await after(browser.forward);
      expect([shown(stack), browser.url]).toEqual(['inbox 1', urls[1]]);
    });

    test('a reload writes nothing, and keeps the entries on both sides', async () => {
      const { browser, reload } = await start(2, options, url);
      await after(browser.back);
      const { calls } = browser;
      const stack = await reload();
      expect([shown(stack), browser.calls]).toEqual(['inbox 1', calls]);
      await after(browser.forward);
      expect(shown(stack)).toBe('inbox 1 2');
      await after(stack.popToRoot);
      expect([browser.url, browser.trips, history.length]).toEqual([urls[0], [-2], 3]);
    });

    test('handleBack: false keeps to one entry', async () => {
      const { browser, stack } = await start(2, { ...options, handleBack: false }, url);
      expect(browser.trail).toBe(`[${urls[2]}]`);
      await after(stack.pop);
      expect([browser.trail, browser.trips]).toEqual([`[${urls[1]}]`, []]);
    });
  });

  test('a plugin that is taken off neither writes nor follows', async () => {
    const { browser, stack, disconnect } = await start(2);
    const { calls } = browser;
    stack.push('search');
    disconnect();
    await after(() => stack.push('files'));
    await after(browser.back);
    await after(() => history.pushState(null, '', '/m/7'));
    expect([shown(stack), browser.calls]).toEqual(['inbox 1 2 search files', calls + 1]);
  });

  test('one that is taken off at once never writes', async () => {
    const browser = fakeBrowser(traits);
    await after(connected().disconnect);
    expect([browser.calls, history.state]).toEqual([0, null]);
  });

  test('one that is taken off holds up no move in state mode', async () => {
    const { stack, disconnect } = await start(1, { mode: 'state' });
    disconnect();
    await after(stack.pop, 0);
    expect(stack.getState().phase).toBe('idle');
  });

  test('one that is taken off in the middle of Back leaves history alone from then', async () => {
    const { browser, stack, disconnect } = await start(2);
    const stop = stack.on('remove', () => (stop(), disconnect(), stack.push('search')));
    await after(browser.back);
    await after(() => stack.push('files'));
    expect(browser.trail).toBe('/ [/message/1] /message/2');
  });

  test('taking it off leaves no timer and no listener', async () => {
    const browser = fakeBrowser(traits);
    const targets = [window, window.navigation].filter(Boolean);
    const spy = (method) => targets.map((target) => vi.spyOn(target, method));
    const [added, removed] = [spy('addEventListener'), spy('removeEventListener')];
    const { disconnect } = connected();
    browser.refuses = 'silently';
    await pass();
    disconnect();
    const callsOf = (spies) => spies.flatMap(({ mock }) => mock.calls);
    expect(callsOf(removed)).toEqual(expect.arrayContaining(callsOf(added)));
    expect(vi.getTimerCount()).toBe(0);
  });

  test('put back, it writes what the stack did meanwhile', async () => {
    const { browser, stack, disconnect, reconnect } = await start(1);
    disconnect();
    stack.push('search');
    await after(reconnect);
    expect(browser.trail).toBe('/ /message/1 [/search]');
  });

  test('put back, it follows what the browser did meanwhile', async () => {
    const { browser, stack, disconnect, reconnect } = await start(2);
    const [, first] = stack.getState().entries;
    disconnect();
    browser.back();
    await after(reconnect);
    expect([shown(stack), browser.trail]).toEqual(['inbox 1', '/ [/message/1] /message/2']);
    expect(stack.getState().entries[1]).toBe(first);
  });

  test('put back, it does not wait for a traversal from before', async () => {
    const { browser, stack, disconnect, reconnect } = await start(1);
    browser.travelMs = Infinity;
    await after(stack.pop);
    disconnect();
    browser.travelMs = 10;
    await after(reconnect);
    expect(browser.trail).toBe('[/] /message/1');
  });

  test('a push in the tick that the stack opens in has an entry of its own', async () => {
    const browser = fakeBrowser({ ...traits, url: '/m/7' });
    connected().stack.push('search');
    await pass();
    expect(browser.trail).toBe('/m/7 [/search]');
  });

  test('all of initial shares the first entry', async () => {
    const browser = fakeBrowser(traits);
    const { stack } = connected({}, { initial: ['inbox', 'files', 'search'] });
    await pass();
    expect(browser.trail).toBe('[/]');
    await after(stack.pop);
    expect([history.length, browser.trips]).toEqual([1, []]);
  });

  describe('a provider', () => {
    let handle;
    function Outlet() {
      handle = useStack();
      return <StackOutlet />;
    }
    const app = (props = {}, sibling = null) => (
      <StackProvider
        screens={screens}
        initial="inbox"
        transition="none"
        plugins={[browserHistory({ routes })]}
        {...props}
      >
        {sibling}
        <Outlet />
      </StackProvider>
    );
    const held = () => handle.entries.map(({ name }) => name);

    test('that unmounts leaves its entries, and one that mounts on them has only the address', async () => {
      const browser = fakeBrowser(traits);
      const { unmount } = await after(() => render(app({ id: 'mail' })));
      await after(() => handle.push('search'));
      await after(unmount);
      expect(browser.trail).toBe('/ [/search]');
      expect(Object.keys(history.state.stackway)).toEqual(['mail']);
      await after(() => render(app({ id: 'mail' })));
      expect(held()).toEqual(['search']);
    });

    test.each([
      ['a deep link', '/m/7', ['inbox', 'message']],
      ['initial', '/', ['inbox']],
    ])('that renders before its router pushes the entry opens %s', async (_, url, expected) => {
      const browser = fakeBrowser({ ...traits, url: '/search' });
      const plugin = browserHistory({ routes });
      let isPushed = false;
      const router = {
        connect() {
          if (!isPushed) history.pushState(null, '', url);
          isPushed = true;
        },
      };
      await after(() => render(app({ plugins: [router, plugin] })));
      expect([held(), browser.trail]).toEqual([expected, `/search [${url}]`]);
    });

    test('does not keep the stack of the entry that it rendered on, in state mode', async () => {
      const { browser, disconnect } = await start(1, { mode: 'state' });
      disconnect();
      const router = { connect: () => void (history.state && history.pushState(null, '', '/b')) };
      await after(() => render(app({ plugins: [router, browserHistory({ mode: 'state' })] })));
      expect([held(), browser.trail]).toEqual([['inbox'], '/ / [/b]']);
    });
  });
});

test('a hash address is not resolved against <base>', async ({ onTestFinished }) => {
  const base = Object.assign(document.createElement('base'), { href: '/assets/' });
  document.head.append(base);
  onTestFinished(() => base.remove());
  const { browser } = await visit(2, { browser: { url: '/p?v=2' }, options: { mode: 'hash' } });
  expect(browser.url).toBe('/p?v=2#/message/2');
});

describe("the document's title", () => {
  const titled = {
    ...screens,
    message: defineScreen(() => null, { title: ({ id }) => `Message ${id}` }),
  };
  const start = (count, options = {}) => visit(count, { options, setup: { screens: titled } });
  beforeEach(() => void (document.title = 'Mail'));

  test("is the highest screen's that has one, or else the page's own", async () => {
    const { browser, stack } = await start(2);
    expect(document.title).toBe('Message 2');
    await after(() => stack.push('files'));
    expect(document.title).toBe('Message 2');
    await after(() => stack.push('search', {}, { title: 'Find' }));
    expect(document.title).toBe('Find');
    await after(() => browser.go(-3));
    expect(document.title).toBe('Message 1');
    await after(stack.pop);
    expect(document.title).toBe('Mail');
  });

  test("is formatted by a function, which never sees the page's own", async () => {
    const { stack } = await start(1, { title: (title) => ` ${title}  · Post` });
    expect(document.title).toBe('Message 1 · Post');
    await after(stack.pop);
    expect(document.title).toBe('Mail');
  });

  test.each([
    [{ title: false }, 'Mail'],
    [{ mode: 'state' }, 'Mail'],
    [{ mode: 'state', title: true }, 'Message 1'],
    [{ mode: 'hash' }, 'Message 1'],
  ])('with %j is %s', async (options, title) => {
    await start(1, options);
    expect(document.title).toBe(title);
  });

  test('returns when the plugin is taken off', async () => {
    (await start(1)).disconnect();
    expect(document.title).toBe('Mail');
  });

  test('returns to what the app has set since', async () => {
    const { stack } = await start(1);
    document.title = 'Mail (3)';
    await after(() => stack.push('message', { id: 2 }));
    await after(stack.popToRoot);
    expect(document.title).toBe('Mail (3)');
  });

  test('does not change until the browser is on the entry that it names', async () => {
    const { stack } = await start(2);
    await after(stack.pop, 0);
    expect(document.title).toBe('Message 2');
    await pass();
    expect(document.title).toBe('Message 1');
  });

  test('is not set again to what it already is', async () => {
    const { stack } = await start(1);
    const setTitle = vi.spyOn(document, 'title', 'set');
    await after(() => stack.push('files'));
    expect(setTitle).not.toHaveBeenCalled();
  });
});

describe('memoryHistory', () => {
  test.each([
    [{}, '/'],
    [{ base: '/app' }, '/app'],
    [{ base: '/app', mode: 'hash' }, '/'],
    [{ url: 'https://mail.example' }, '/'],
    [{ url: 'https://mail.example:8080/m/7?a#b' }, '/m/7?a#b'],
    [{ url: '/search?q=https://mail.example/m' }, '/search?q=https://mail.example/m'],
  ])('with %j starts at %s, even with no stack', (options, url) => {
    const history = memoryHistory(options);
    history.back();
    expect([history.url, history.length]).toEqual([url, 1]);
  });

  test('goes nowhere when out of range', () => {
    const { history, stack } = open({ routes });
    stack.push('search');
    history.go(-2);
    history.forward();
    expect([history.url, names(stack)]).toEqual(['/search', ['inbox', 'search']]);
  });

  test('drops the entries ahead at a push', () => {
    const { history, stack } = open({ routes });
    stack.push('files');
    stack.push('signIn');
    history.go(-2);
    stack.push('search');
    expect([history.url, history.length]).toEqual(['/search', 2]);
  });

  test('can be read by a listener in the middle of Back', () => {
    const { history, stack } = open({ routes });
    stack.push('search');
    const seen = [];
    stack.on('start', () => seen.push(history.url));
    history.back();
    expect([seen, history.url, names(stack)]).toEqual([['/'], '/', ['inbox']]);
  });

  test('moves the latest stack to connect, until that one is taken off', () => {
    const history = memoryHistory({ routes });
    const undo = [];
    const plugins = [{ ...history, connect: (stack) => void undo.push(history.connect(stack)) }];
    const earlier = createStack({ screens, initial: ['inbox'], plugins });
    earlier.push('files');
    earlier.push('search');
    expect(history.length).toBe(3);
    const later = createStack({ screens, plugins });
    undo[0]();
    history.back();
    undo[1]();
    history.back();
    expect([names(earlier).length, names(later).length, history.url]).toEqual([3, 2, '/']);
  });
});
