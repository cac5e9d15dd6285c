import { fireEvent, screen } from '@testing-library/react';
import { StackTabs, useLeaveGuard } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { swipeBack } from 'stackway/testing';
import { describe, expect, test, vi } from 'vitest';
import { backOf, deferred, names, page, panes, peek, probes, run, showSplit } from './support';

const fromList = () => probes.list.stack;

function Guard({ ask }) {
  useLeaveGuard(ask);
}

describe('a call from the list', () => {
  test.each([
    ['push a page', () => fromList().push('b', { id: 2 }), 'home list b'],
    ['navigate to a page', () => fromList().navigate('a', { id: 2 }), 'home list a'],
    ['push the page that is first beside it', () => fromList().push('a'), 'home list a'],
    ['push a list', () => fromList().push('other'), 'home list other'],
    ['push a full page', () => fromList().push('photo'), 'home list a b photo'],
    ['push a dialog', () => fromList().push('ask'), 'home list a b ask'],
    ['replace', () => fromList().replace('other'), 'home other'],
    ['pop', () => fromList().pop(), 'home'],
    ['pop none', () => fromList().pop(0), 'home list a b'],
    ['its Back', () => fireEvent.click(backOf('list')), 'home'],
    ['back(), which is for the whole app', () => fromList().back(), 'home list a'],
  ])('%s', async (_, call, expected) => {
    const onChange = vi.fn();
    const { stack } = showSplit({ initial: ['home', 'list', 'a', 'b'], onChange });
    await run(call);
    expect(names(stack)).toBe(expected);
    expect(onChange.mock.calls.length).toBeLessThan(2);
  });

  test('is an ordinary one in one pane, or beneath a dialog', async () => {
    const { stack, setWide } = showSplit({ initial: ['home', 'list', 'a', 'ask'] });
    await run(() => fromList().pop());
    expect(names(stack)).toBe('home list a');
    await setWide(false);
    await run(() => fromList().push('b'));
    expect(names(stack)).toBe('home list a b');
  });

  test('a root list that pops stays, and what is beside it goes', async () => {
    showSplit({ initial: ['list', 'a', 'b'] });
    await run(() => fromList().pop());
    expect(panes()).toBe('list:list placeholder');
  });

  test('what a push takes the place of has no result, and the new page has its own', async () => {
    showSplit();
    const first = await run(() => fromList().push('a'));
    const second = await run(() => fromList().push('b'));
    expect(await peek(first.result)).toBeUndefined();
    await run(() => probes.b.close('done'));
    expect(await second.result).toBe('done');
  });

  test("only the list's result passes to what replaces it", async () => {
    const { stack } = showSplit({ initial: 'home' });
    const list = await run(() => stack.push('list'));
    const detail = await run(() => fromList().push('a'));
    await run(() => fromList().replace('other'));
    expect(await peek(detail.result)).toBeUndefined();
    await run(() => probes.other.close('done'));
    expect(await list.result).toBe('done');
  });

  test.each([
    [true, 'list b'],
    [false, 'list a'],
  ])("asks the page's leave guard, whose dialog answers %s", async (answer, expected) => {
    const ask = () => probes.a.stack.push('ask').result;
    const screens = { a: page({}, <Guard ask={ask} />) };
    const { stack } = showSplit({ screens, initial: ['list', 'a'] });
    await run(() => fromList().push('b'));
    expect(names(stack)).toBe('list a ask');
    await run(() => probes.ask.close(answer));
    expect(names(stack)).toBe(expected);
  });

  test("its own guard's question goes on top", async () => {
    const ask = () => fromList().push('b').result;
    const screens = { list: page({ pane: 'list' }, <Guard ask={ask} />) };
    const { stack } = showSplit({ screens, initial: ['home', 'list', 'a'] });
    await run(() => fromList().pop());
    expect(names(stack)).toBe('home list a b');
    await run(() => probes.b.close(false));
    expect(names(stack)).toBe('home list a');
  });

  test('the last press wins over one that is still waiting', async () => {
    const { promise, resolve } = deferred();
    const { stack } = showSplit({ screens: { b: page({ beforeEnter: () => promise }) } });
    for (const name of ['a', 'b', 'a']) await run(() => fromList().push(name));
    await run(resolve);
    expect(names(stack)).toBe('list a');
  });

  test('a name in one of its own tabs leaves the open page be', async () => {
    const tabs = {
      new: { label: 'New', screens: { unread: page() }, initial: 'unread' },
      old: { label: 'Old', screens: { read: page() }, initial: 'read' },
    };
    const screens = { list: page({ pane: 'list' }, <StackTabs tabs={tabs} />) };
    const { stack } = showSplit({ screens, initial: ['list', 'a'] });
    await run(() => probes.unread.stack.push('read'));
    expect(screen.getByRole('tab', { selected: true })).toHaveTextContent('Old');
    expect(names(stack)).toBe('list a');
  });

  test('a redirect to a dialog leaves the open page be', async () => {
    const beforeNavigate = ({ to }) => (to.name === 'b' ? { name: 'ask' } : undefined);
    const { stack } = showSplit({ initial: ['list', 'a'], beforeNavigate });
    await run(() => fromList().push('b'));
    expect(names(stack)).toBe('list a ask');
  });
});

test('a swipe takes the page in the second pane, and never the list', async () => {
  const { stack } = showSplit({ initial: ['home', 'list', 'a'] });
  await swipeBack({ target: document.querySelector('[data-stack-screen=list]') });
  expect(names(stack)).toBe('home list a');
  await swipeBack();
  await swipeBack();
  expect(names(stack)).toBe('home list');
});

describe('history', () => {
  test('Back does not walk through the pages that were read', async () => {
    const history = memoryHistory();
    showSplit({ plugins: [history] });
    for (const id of [1, 2, 3]) await run(() => fromList().push('a', { id }));
    expect([history.url, history.length]).toEqual(['/a?id=3', 2]);
    await run(() => history.back());
    expect(panes()).toBe('list:list placeholder');
  });

  const filtered = async (history) => {
    const view = showSplit({ plugins: [history] });
    await run();
    await run(() => probes.list.setParams({ sort: 1 }, { push: true }));
    await run(() => fromList().push('a'));
    await run(() => probes.list.setParams({ sort: 2 }, { push: true }));
    await run(() => probes.a.stack.push('b'));
    return view;
  };
  const where = (stack) => `${names(stack)} ${stack.getState().entries[0].params.sort}`;
  const WAY_BACK = ['list a 2', 'list a 1', 'list 1', 'list undefined'];

  test.each(['browser', 'back()', 'reload'])(
    "a list's steps and the pages beside it go in the order that they came: %s",
    async (way) => {
      const history = memoryHistory();
      let view = await filtered(history);
      if (way === 'reload') {
        view.unmount();
        view = showSplit({ plugins: [history] });
      }
      const { stack } = view;
      for (const expected of WAY_BACK) {
        await run(() => (way === 'back()' ? stack.back() : history.back()));
        expect(where(stack)).toBe(expected);
      }
      for (const expected of ['list 1', 'list a 1', 'list a 2', 'list a b 2']) {
        await run(() => history.forward());
        expect(where(stack)).toBe(expected);
      }
    },
  );

  test('a page that takes the place of others comes after those steps', async () => {
    const history = memoryHistory();
    const { stack } = await filtered(history);
    await run(() => fromList().push('b', { id: 2 }));
    for (const expected of ['list 2', 'list 1']) {
      await run(() => history.back());
      expect(where(stack)).toBe(expected);
    }
  });

  test("a call's `pane` outlives a reload", async () => {
    const history = memoryHistory();
    const { stack, unmount } = showSplit({ plugins: [history] });
    await run(() => stack.push('a', {}, { pane: 'full' }));
    expect(history.url).toBe('/a');
    unmount();
    showSplit({ plugins: [history] });
    expect(panes()).toBe('a:full');
  });
});
