import { defineScreen } from 'stackway';
import { expect, test, vi } from 'vitest';
import { expectConsole } from '../support/console';
import { names, open, routes, screens, tick, top } from './support';

const Screen = () => null;

function withMessages(count, options = {}, setup = {}) {
  const opened = open({ routes, ...options }, setup);
  for (let id = 1; id <= count; id++) opened.stack.push('message', { id });
  expect(opened.history.url).toBe(`/message/${count}`);
  return opened;
}

test('each push is one entry, even when several come in one tick', () => {
  const { history, stack } = withMessages(3);
  expect(history.length).toBe(4);
  history.back();
  expect([history.url, top(stack).params]).toEqual(['/message/2', { id: 2 }]);
});

test('a jump back and a jump forward each move the stack in one navigation', () => {
  const { history, stack } = withMessages(3);
  const onStart = vi.fn();
  stack.on('start', onStart);
  history.go(-3);
  expect(names(stack)).toEqual(['inbox']);
  history.go(2);
  expect(stack.getState().entries.map(({ params }) => params.id)).toEqual([undefined, 1, 2]);
  expect(onStart.mock.calls.map(([{ action }]) => action)).toEqual(['pop', 'push']);
});

test('a pop goes back, so Forward undoes it', () => {
  const { history, stack } = withMessages(2);
  stack.pop();
  expect(history.url).toBe('/message/1');
  history.forward();
  expect(top(stack).params).toEqual({ id: 2 });
});

test('five pops from two entries move history by one', () => {
  const { history, stack } = withMessages(1);
  for (let pops = 0; pops < 5; pops++) stack.pop();
  expect([history.url, history.length]).toEqual(['/', 2]);
});

test('a replace takes over the entry', () => {
  const { history, stack } = withMessages(1);
  stack.replace('search', { id: 'tea' });
  expect([history.url, history.length]).toEqual(['/search?id=tea', 2]);
});

test('neither Back nor Forward revives an entry that was removed from the middle', () => {
  const { history, stack } = withMessages(2);
  stack.remove(stack.getState().entries[1].id);
  history.forward();
  expect([history.url, names(stack)]).toEqual(['/message/2', ['inbox', 'message']]);
  history.back();
  expect([history.url, names(stack)]).toEqual(['/', ['inbox']]);
});

test('Forward does not undo a reset', () => {
  const { history, stack } = withMessages(2);
  stack.reset('search');
  history.forward();
  expect([history.url, names(stack)]).toEqual(['/search', ['search']]);
});

test('a deep link makes no entry for its parent, and a pop from it stays in place', () => {
  const { history, stack } = open({ routes, url: '/m/7' });
  expect([history.url, history.length, names(stack)]).toEqual(['/m/7', 1, ['inbox', 'message']]);
  stack.pop();
  expect([history.url, history.length]).toEqual(['/', 1]);
});

test('a screen with no route keeps the address beneath it, and still has an entry', () => {
  const { history, stack } = withMessages(1);
  stack.push('files');
  expect([history.url, history.length]).toEqual(['/message/1', 3]);
  history.back();
  expect(names(stack)).toEqual(['inbox', 'message']);
});

test('allowBack: false refuses Back and a jump over it, and the address returns', () => {
  const { history, stack } = withMessages(1);
  stack.push('search', {}, { allowBack: false });
  history.back();
  expect(history.url).toBe('/search');
  stack.push('message', { id: 2 });
  history.go(-3);
  expect([history.url, names(stack).length]).toEqual(['/message/2', 4]);
});

test('a refused Back keeps the entries ahead', () => {
  let isLocked = false;
  const { history } = withMessages(3, {}, { beforeNavigate: () => !isLocked });
  history.back();
  isLocked = true;
  history.go(-2);
  expect(history.url).toBe('/message/2');
  isLocked = false;
  history.forward();
  expect(history.url).toBe('/message/3');
});

test('Forward waits for beforeEnter at the new address, and returns if it refuses', async () => {
  let answer = () => true;
  const search = defineScreen(Screen, { beforeEnter: () => answer() });
  const { history, stack } = open({ routes }, { screens: { ...screens, search } });
  stack.push('search');
  history.back();
  answer = () => Promise.resolve(false);
  history.forward();
  expect(history.url).toBe('/search');
  await tick();
  expect([history.url, names(stack)]).toEqual(['/', ['inbox']]);
});

test('Back abandons a Forward that is still loading', async () => {
  let answer = () => true;
  const search = defineScreen(Screen, { beforeEnter: () => answer() });
  const { history, stack } = open({ routes }, { screens: { ...screens, search } });
  stack.push('search');
  history.back();
  answer = () => Promise.resolve(true);
  history.forward();
  history.back();
  await tick();
  expect([history.url, names(stack)]).toEqual(['/', ['inbox']]);
});

test('two quick Backs past a promised beforeNavigate pop two entries', async () => {
  let answer = () => true;
  const { history, stack } = withMessages(3, {}, { beforeNavigate: () => answer() });
  answer = async () => true;
  history.back();
  history.back();
  await tick();
  expect([history.url, top(stack).params]).toEqual(['/message/1', { id: 1 }]);
});

test.each([
  ['at once', (verdict) => verdict],
  ['by promise', async (verdict) => verdict],
])('a deep link that is redirected %s shows the new address', async (_, answer) => {
  const beforeNavigate = ({ to }) => answer(to.name === 'message' ? { name: 'search' } : true);
  const { history, stack } = open({ routes, url: '/message/7' }, { beforeNavigate });
  await tick();
  expect([history.url, history.length, names(stack)]).toEqual(['/search', 1, ['inbox', 'search']]);
});

test('reload restores the whole stack, with params that are not in the URL and call options', () => {
  const { history, stack, reload } = withMessages(1);
  const params = { id: 2, seen: new Date(0), labels: new Set(['work']) };
  stack.push('message', params);
  stack.push('files', {}, { modal: true });
  expect(history.url).toBe('/message/2');
  const { entries, pageCount } = reload().getState();
  expect([entries.length, pageCount, entries[2].params]).toEqual([4, 3, params]);
});

test('a restore cannot get round beforeEnter', () => {
  const { history, reload } = withMessages(1);
  const message = defineScreen(Screen, { beforeEnter: () => false });
  expect(names(reload({ screens: { ...screens, message } }))).toEqual(['inbox']);
  expect(history.url).toBe('/');
});

test('a restore leaves out a screen that the app no longer has', () => {
  expectConsole(/left out.*Unknown screen "files"/);
  const { history, stack, reload } = withMessages(1);
  stack.push('files');
  expect(history.length).toBe(3);
  expect(names(reload({ screens: { ...screens, files: undefined } }))).toEqual([
    'inbox',
    'message',
  ]);
});

test('a function in params works from memory, warns, and keeps its entry from being restored', () => {
  expectConsole(/"onRead" of "message" can't be stored/);
  const { history, stack, reload } = open({ routes });
  const onRead = () => {};
  stack.push('message', { id: 7, onRead });
  expect([history.url, top(stack).params]).toEqual(['/message/7', { id: 7, onRead }]);
  expect([names(reload()), history.url]).toEqual([['inbox'], '/']);
});

test('a component that is in no map has an entry, but is not restored', () => {
  const { history, stack, reload } = open({ routes });
  stack.push(() => null);
  stack.push('search');
  expect(history.length).toBe(3);
  expect(names(reload())).toEqual(['inbox', 'search']);
});

test('a root that is in no map comes back from initial', () => {
  const Home = () => null;
  const { history, stack, reload } = open({ routes }, { initial: Home });
  stack.push('search');
  expect(history.length).toBe(2);
  expect(names(reload())).toEqual(['Home', 'search']);
});

test('an entry that is too large to store still works, and reload restores those beneath', async () => {
  expectConsole(/over 250,000 characters/);
  const { history, stack, reload } = withMessages(1);
  stack.push('message', { id: 2, body: 'x'.repeat(250_000) });
  await tick();
  expect(history.url).toBe('/message/2');
  expect(reload().getState().entries).toMatchObject([{ name: 'inbox' }, { params: { id: 1 } }]);
});

test('where steps share an entry, Back still pops one at a time', () => {
  const { history, stack } = open({ routes });
  const messages = Array.from({ length: 60 }, (_, id) => ({ name: 'message', params: { id } }));
  stack.reset(['inbox', ...messages]);
  expect(history.length).toBe(51);
  for (let id = 58; id >= 0; id--) {
    history.back();
    expect([history.url, top(stack).params.id]).toEqual([`/message/${id}`, id]);
  }
});

test('with handleBack off the address follows, in one entry', () => {
  const { history, reload } = withMessages(2, { handleBack: false });
  expect([history.length, names(reload()).length]).toEqual([1, 3]);
});

test('state mode has entries and reload, and neither reads nor writes the URL', () => {
  const { history, stack, reload } = open({ mode: 'state', url: '/search?q=1' });
  stack.push('message', { id: 1 });
  expect([history.url, history.length]).toEqual(['/search?q=1', 2]);
  expect(names(reload())).toEqual(['inbox', 'message']);
});

test('Back closes the last step of a stack of dialogs alone', () => {
  const { history, stack } = open({}, { initial: undefined, modal: true });
  stack.push('search');
  history.back();
  expect([history.url, names(stack)]).toEqual(['/', []]);
});
