import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { StackOutlet, StackProvider, StackTabs, useScreenState } from 'stackway';
import { createStack } from 'stackway/core';
import { browserHistory, memoryHistory, persist } from 'stackway/history';
import { describe, expect, test, vi } from 'vitest';
import { deferred } from '../core/support';
import { allowConsole, expectConsole } from '../support/console';
import { after, connected, fakeBrowser, pass, shown } from './fake-browser';
import { names, routes, screens, top } from './support';

/** A storage with room for one item. */
function storageOf(text = null) {
  const storage = {
    text,
    getItem: () => storage.text,
    setItem: vi.fn((_, text) => void (storage.text = text)),
    removeItem: () => void (storage.text = null),
  };
  return storage;
}

const persisted = (storage) => persist({ key: 'mail', storage });
const open = (storage, setup = {}) =>
  createStack({ screens, initial: 'inbox', plugins: [persisted(storage)], ...setup });
const textOf = (...stack) => JSON.stringify({ v: 1, stack });
const entry = (fields = {}) => ({ key: 1, name: 'search', options: {}, ...fields });
const written = () => Promise.resolve();

async function storedAfter(action) {
  const storage = storageOf();
  action(open(storage));
  await written();
  return { storage, stack: JSON.parse(storage.text)?.stack };
}

const app = (props) => (
  <StackProvider screens={screens} initial="inbox" {...props}>
    <StackOutlet />
  </StackProvider>
);

describe('what is written', () => {
  test('is the documented format, with keys that rise from the time', async () => {
    vi.spyOn(Date, 'now').mockReturnValue(4_000_000_000_000);
    const { storage } = await storedAfter((stack) => {
      stack.push('message', { id: 7 });
      stack.push(() => null, {}, { modal: true });
    });
    const page = { options: { modal: false }, stacks: [] };
    expect(JSON.parse(storage.text)).toStrictEqual({
      v: 1,
      stack: [
        { key: 4_000_000_000_000_000, initial: 1, name: 'inbox', params: {}, ...page },
        { key: 4_000_000_000_000_001, name: 'message', params: { id: 7 }, ...page },
        { key: 4_000_000_000_000_002, options: { modal: true } },
      ],
    });
  });

  test("has a call's plain options, and no others", async () => {
    const plain = {
      modal: true,
      allowBack: false,
      swipeBack: false,
      duration: 80,
      transition: 'fade',
      title: 'Find',
      group: 'tools',
      whenCovered: 'unmount',
    };
    const { stack, storage } = await storedAfter((stack) => {
      stack.push('files', {}, { title: () => 'Files', transition: {}, force: true });
      stack.push('search', {}, plain);
    });
    expect(stack.slice(1).map(({ options }) => options)).toEqual([{ modal: false }, plain]);
    open(storage);
    await written();
    expect(JSON.parse(storage.text).stack).toEqual(stack);
  });

  test.each([
    [null, null],
    ['', ''],
    [0, 0],
    [true, true],
    [undefined, ['~undefined']],
    [-0, ['~Number', '-0']],
    [NaN, ['~Number', 'NaN']],
    [-Infinity, ['~Number', '-Infinity']],
    [0n, ['~BigInt', '0']],
    [new Date(0), ['~Date', '1970-01-01T00:00:00.000Z']],
    [new Date(NaN), ['~Date', null]],
    [new Map([[1, new Set([2n])]]), ['~Map', [[1, ['~Set', [['~BigInt', '2']]]]]]],
    [['~'], ['~', '~']],
    [
      ['~Set', []],
      ['~', '~Set', []],
    ],
    [
      ['~other', '~'],
      ['~other', '~'],
    ],
    [{ a: { b: undefined } }, { a: { b: ['~undefined'] } }],
  ])('for %o is %j, and reads back', async (value, json) => {
    const { stack, storage } = await storedAfter((stack) => stack.push('files', { value }));
    expect(stack[1].params).toStrictEqual({ value: json });
    expect(top(open(storage)).params).toStrictEqual({ value });
  });

  test('takes an object with no prototype as a plain one', async () => {
    const value = Object.assign(Object.create(null), { a: 1 });
    const { stack } = await storedAfter((stack) => stack.push('files', { value }));
    expect(stack[1].params).toEqual({ value: { a: 1 } });
  });

  const cycle = {};
  cycle.self = cycle;

  test.each([
    ['instance', new URL('https://mail.example')],
    ['symbol', Symbol()],
    ['cycle', cycle],
    ['deep', { list: [new Map([[1, () => {}]])] }],
  ])('leaves out the param "%s" alone, and says so', async (key, value) => {
    expectConsole(new RegExp(`"${key}" of "files" can't be stored`));
    const { stack } = await storedAfter((stack) => stack.push('files', { [key]: value, id: 1 }));
    expect(stack[1].params).toEqual({ id: 1 });
  });

  test('has the tabs of a screen, and the open one', async () => {
    const storage = storageOf();
    const tab = { label: 'Tab', screens, initial: 'files' };
    const inbox = <StackTabs aria-label="Tabs" tabs={{ a: tab, b: tab }} />;
    render(app({ screens: { inbox }, plugins: [persisted(storage)] }));
    await written();
    expect(JSON.parse(storage.text).stack).toMatchObject([
      { tab: 'a', tabs: ['a', 'b'], stacks: [['a', [{ name: 'files' }]]] },
    ]);
  });
});

describe('the limit of 250,000 characters', () => {
  async function storedWithLength(length) {
    const push = (body) => (stack) => stack.push('files', { body });
    const { storage } = await storedAfter(push(''));
    return (await storedAfter(push('x'.repeat(length - storage.text.length)))).storage;
  }

  test('can be reached', async () => {
    const storage = await storedWithLength(250_000);
    expect([storage.text.length, names(open(storage))]).toEqual([250_000, ['inbox', 'files']]);
  });

  test('costs screen state first, in nested stacks too', async () => {
    expectConsole(/over 250,000 characters, so reload will not restore its longest values/);
    fakeBrowser();
    let setDraft;
    function Draft() {
      setDraft = useScreenState('draft', '')[1];
      return null;
    }
    const storage = storageOf();
    const inbox = app({ id: 'side', screens: { draft: Draft }, initial: 'draft' });
    render(app({ screens: { inbox }, plugins: [persisted(storage)] }));
    await after(() => setDraft('Dear Ada'));
    expect(storage.text).toContain('Dear Ada');
    await after(() => setDraft('x'.repeat(250_000)));
    expect(storage.text).toContain('"name":"draft"');
    expect(storage.text).not.toMatch(/Dear Ada|xxx/);
  });

  test('and then the stack, so that no earlier one is restored', async () => {
    allowConsole(/will not restore its/);
    expectConsole(/over 250,000 characters, so reload will not restore it\./);
    expect((await storedWithLength(250_001)).text.length).toBeLessThan(250_000);
    const storage = storageOf(textOf(entry()));
    open(storage).reset(Array(5000).fill('files'));
    await written();
    expect(storage.text).toBeNull();
  });
});

describe('what is read', () => {
  test('may lack params and stacks', () => {
    expect(open(storageOf(textOf(entry()))).getState().entries).toMatchObject([
      { name: 'search', params: {} },
    ]);
  });

  test.each([
    ['a key that is no integer', { key: 1.5 }],
    ['params that are no object', { params: 'q' }],
    ['values that are no map', { values: 7 }],
    ['tabs that are no list', { tabs: 'a' }],
    ['a damaged nested entry', { stacks: [['side', [entry({ key: null })]]] }],
  ])('is dropped whole for %s', (_, fields) => {
    expect(names(open(storageOf(textOf(entry(), entry(fields)))))).toEqual(['inbox']);
  });

  test('may have as many entries as a stack can hold, and no more', () => {
    const namesFor = (length) => {
      const nameless = Array(length - 1).fill({ key: 2, options: {} });
      return names(open(storageOf(textOf(entry(), ...nameless))));
    };
    expect([namesFor(10_000), namesFor(10_001)]).toEqual([['search'], ['inbox']]);
  });

  test('has its options of the wrong type ignored', () => {
    const options = { modal: 'yes', duration: '-1' };
    const { pageCount } = open(storageOf(textOf(entry(), entry({ key: 2, options })))).getState();
    expect(pageCount).toBe(2);
  });

  test('does not put initial in the place of a dialog that is in no map', () => {
    const dialog = { key: 1, options: { modal: true } };
    expect(names(open(storageOf(textOf(dialog, entry({ key: 2 })))))).toEqual(['search']);
  });

  test('gives way to initial when nothing in it can come back', () => {
    const dialog = { key: 1, options: { modal: true } };
    expect(names(open(storageOf(textOf(dialog))))).toEqual(['inbox']);
  });
});

describe('an entry of history', () => {
  const stack = textOf(entry({ name: 'files' }), entry({ key: 2 }));
  const sound = {
    v: 1,
    owner: 9,
    at: 1,
    floor: 0,
    path: [2],
    marks: [0],
    address: '/search',
    stack,
  };

  async function openOn(stamp) {
    const browser = fakeBrowser({ url: '/m/7', state: { stackway: { main: stamp } } });
    const page = connected();
    await pass();
    return [shown(page.stack), browser.url];
  }

  test('that is sound comes before the URL', async () => {
    expect((await openOn(sound))[0]).toBe('files search');
  });

  test('that holds an empty stack shows the initial pages', async () => {
    const empty = { ...sound, at: 0, path: [], marks: [], stack: textOf() };
    expect(await openOn(empty)).toEqual(['inbox', '/']);
  });

  test.each([
    { v: 2 },
    { owner: '9' },
    { at: 0.5 },
    { floor: null },
    { path: ['2'] },
    { marks: [null] },
    { marks: [] },
    { path: '', marks: [] },
    { path: [], marks: '' },
    { stack: [stack] },
    { stack: textOf({ key: 1, options: { modal: true } }) },
  ])('gives way to the URL with the damage %#', async (damage) => {
    expect(await openOn({ ...sound, ...damage })).toEqual(['inbox 7', '/m/7']);
  });

  test('gives way to the URL when none of its screens exists any more', async () => {
    expectConsole(/left out.*Unknown screen "drafts"/);
    const stack = textOf(entry({ name: 'drafts' }));
    expect(await openOn({ ...sound, stack })).toEqual(['inbox 7', '/m/7']);
  });

  test('is written in the format that later releases must read', async () => {
    fakeBrowser();
    const { stack } = connected();
    await after(() => [stack.push('files'), stack.push('search', { id: 'tea' })]);
    const { main } = history.state.stackway;
    const keys = JSON.parse(main.stack).stack.map(({ key }) => key);
    expect(main).toStrictEqual({
      v: 1,
      owner: expect.any(Number),
      at: 2,
      floor: 0,
      path: keys.slice(1),
      marks: [0, 1],
      address: '/search?id=tea',
      stack: main.stack,
    });
  });
});

describe('persist', () => {
  test('names the key that it lacks', () => {
    expect(() => persist({ key: '' })).toThrow(/`persist` has no key/);
  });

  test('writes once for a burst of changes, and not for one that changes nothing', async () => {
    const storage = storageOf();
    const stack = open(storage);
    stack.push('search');
    stack.push('files');
    await written();
    stack.push('signIn');
    stack.pop();
    await written();
    expect(storage.setItem).toHaveBeenCalledOnce();
  });

  test('writes while a later navigation waits for its guard', async () => {
    const storage = storageOf();
    const beforeNavigate = ({ to }) => to.name !== 'files' || deferred().promise;
    const stack = open(storage, { beforeNavigate });
    stack.push('search');
    stack.push('files');
    await written();
    expect(names(open(storage))).toEqual(['inbox', 'search']);
  });

  test('writes what is due as it is taken off, and nothing after', async () => {
    const storage = storageOf();
    const stack = createStack({ screens, initial: 'inbox' });
    const disconnect = persisted(storage).connect(stack);
    stack.push('search');
    disconnect();
    expect(storage.text).toContain('search');
    stack.push('files');
    await written();
    stack.push('signIn');
    await written();
    expect(storage.setItem).toHaveBeenCalledOnce();
  });

  test('does not touch the stored stack while a restore waits', async () => {
    const storage = storageOf(textOf(entry()));
    open(storage, { beforeNavigate: () => deferred().promise }).push('files');
    await written();
    expect(storage.setItem).not.toHaveBeenCalled();
  });
});

describe('after hydration', () => {
  function hydrate(served, client = served) {
    // React 18 warns of layout effects, as jsdom makes this server look like a browser.
    allowConsole(/useLayoutEffect does nothing on the server/);
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(served);
    const before = frames();
    return { before, ...render(client, { container, hydrate: true }) };
  }
  const frames = () => [...document.querySelectorAll('[data-stack-screen]')];
  const drawn = () =>
    frames()
      .map(({ dataset }) => dataset.stackScreen)
      .join(' ');
  const files = entry({ key: 2, name: 'files' });

  async function restored(stored, props = {}) {
    fakeBrowser();
    const served = app({ ...props, plugins: props.plugins?.() });
    const plugins = [...(props.plugins?.() ?? []), persisted(storageOf(textOf(...stored)))];
    const view = hydrate(served, app({ ...props, plugins }));
    await pass();
    return view;
  }

  test('a restore waits for an idle moment, 300 ms at most', async () => {
    fakeBrowser();
    vi.stubGlobal('requestIdleCallback', (start, { timeout }) => setTimeout(start, timeout));
    hydrate(app(), app({ plugins: [persisted(storageOf(textOf(entry(), files)))] }));
    await pass(290);
    expect(drawn()).toBe('inbox');
    await pass(20);
    expect(drawn()).toBe('search files');
  });

  test.each([0, 50])('a provider that unmounts %i ms on is done with history', async (ms) => {
    const browser = fakeBrowser();
    const { unmount } = hydrate(app(), app({ plugins: [browserHistory({ routes })] }));
    if (ms) await pass(ms);
    await after(unmount);
    // One call stored the stack, and one has taken it out again.
    expect(browser.calls).toBe(ms ? 2 : 0);
    await after(() => history.pushState(null, '', '/search'));
    expect(history.state).toBeNull();
  });

  test.each([
    ['the same params stays mounted', { params: { id: 1 } }, true],
    ['other params is mounted anew', { params: { id: 2 } }, false],
    ['another name is mounted anew', { name: 'files', params: { id: 1 } }, false],
    ['screen state is mounted anew', { params: { id: 1 }, values: ['~Map', [['a', 1]]] }, false],
    ['a nested stack is mounted anew', { params: { id: 1 }, stacks: [['side', [files]]] }, false],
  ])('a screen that is stored with %s', async (_, fields, isKept) => {
    const initial = { name: 'search', params: { id: 1 } };
    const { before } = await restored([entry(fields)], { initial });
    expect([frames().length, before[0].isConnected]).toEqual([1, isKept]);
  });

  test('each of two like screens stays mounted', async () => {
    const stored = [entry(), entry({ key: 2 })];
    const { before } = await restored(stored, { initial: ['search', 'search'] });
    expect(before.map(({ isConnected }) => isConnected)).not.toContain(false);
  });

  test('a restore reaches beforeNavigate as initial', async () => {
    const beforeNavigate = vi.fn();
    await restored([entry(), files], { beforeNavigate });
    expect(beforeNavigate.mock.lastCall).toMatchObject([
      { action: 'initial', to: { name: 'search' } },
    ]);
  });

  test('the served screen stays when no stored one exists any more', async () => {
    expectConsole(/left out.*Unknown screen "outbox"/);
    await restored([entry({ name: 'outbox' })]);
    expect(drawn()).toBe('inbox');
  });

  test.each([
    ['/signIn', ['inbox'], 'signIn'],
    ['/signIn', [], 'signIn'],
    ['/', ['inbox', 'message', 'signIn'], 'search files'],
    ['/', [], 'search files'],
    ['/', [() => null], 'search files'],
  ])('persist at %s, over the initial %j, shows %s', async (url, initial, expected) => {
    await restored([entry(), files], { initial, plugins: () => [memoryHistory({ url })] });
    expect(drawn()).toBe(expected);
  });

  test('Back and Forward know the served screen as the one in their entries', async () => {
    const browser = fakeBrowser();
    const { stack, disconnect } = connected();
    await after(() => [stack.push('search'), stack.push('files')]);
    await after(browser.back);
    disconnect();
    const served = app({ plugins: [memoryHistory({ routes, url: '/search' })] });
    const { before } = hydrate(served, app({ plugins: [browserHistory({ routes })] }));
    await pass();
    await after(browser.forward);
    expect([drawn(), before[0].isConnected]).toEqual(['inbox search files', true]);
  });
});
