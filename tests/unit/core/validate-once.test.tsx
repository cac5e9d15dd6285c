import { render } from '@testing-library/react';
import { defineScreen, StackOutlet, StackProvider, useOpen } from 'stackway';
import { createStack } from 'stackway/core';
import { memoryHistory, persist } from 'stackway/history';
import { beforeEach, expect, test } from 'vitest';
import { after, pass, fakeBrowser } from '../history/fake-browser';

/** The params that `validate` has been shown, as their ids. */
let seen;
beforeEach(() => {
  seen = [];
  fakeBrowser();
});

const Blank = () => null;
const validate = {
  '~standard': {
    validate({ id }) {
      seen.push(id);
      return id === 'bad' ? { issues: [{ message: 'no' }] } : { value: { code: `#${id}` } };
    },
  },
};
const screens = {
  home: Blank,
  list: defineScreen(Blank, { validate }),
  item: defineScreen(Blank, { validate }),
  edit: defineScreen(Blank, { validate, modal: true }),
};
const routes = {
  home: '/',
  list: '/list/:id',
  item: { path: '/item/:id', parent: () => ({ name: 'list', params: { id: 'parent' } }) },
  edit: '/edit/:id',
};

const open = (plugin, initial: unknown = 'home') =>
  createStack({ screens, initial, plugins: [plugin] });
const codes = (stack) => stack.getState().entries.map(({ params }) => params.code);

test.each(['push', 'replace', 'navigate'])('%s validates once', async (action) => {
  const stack = open(memoryHistory({ routes }));
  await after(() => stack[action]('item', { id: 'a' }));
  expect(seen).toEqual(['a']);
});

test('a deep link validates its screen and each parent once, and keeps what the schema made', async () => {
  const stack = open(memoryHistory({ routes, url: '/item/a' }));
  await pass();
  expect(seen.toSorted()).toEqual(['a', 'parent']);
  expect(codes(stack)).toEqual(['#parent', '#a']);
});

test('a link to a dialog validates it, and the page beneath, once', async () => {
  const page = { name: 'list', params: { id: 'page' } };
  const stack = open(memoryHistory({ routes, url: '/edit/a' }), page);
  await pass();
  expect(seen.toSorted()).toEqual(['a', 'page']);
  expect(codes(stack)).toEqual(['#page', '#a']);
  expect(Reflect.ownKeys(page)).toEqual(['name', 'params']);
});

test.each([
  ['history', () => memoryHistory({ routes })],
  ['persist', () => persist({ key: 'validate-once' })],
])('a restore from %s validates each entry once', async (_, createPlugin) => {
  const plugin = createPlugin();
  const first = open(plugin);
  await after(() => first.push('list', { id: 'a' }));
  await after(() => first.push('item', { id: 'b' }));

  seen = [];
  const stack = open(plugin);
  await pass();
  expect(seen).toEqual(['a', 'b']);
  expect(codes(stack)).toEqual([undefined, '#a', '#b']);
});

test('Forward validates once', async () => {
  const history = memoryHistory({ routes });
  const stack = open(history);
  await after(() => stack.push('item', { id: 'a' }));
  await after(history.back);

  seen = [];
  await after(history.forward);
  expect(seen).toEqual(['a']);
  expect(codes(stack)).toEqual([undefined, '#a']);
});

test('useOpen validates once', async () => {
  let openIn;
  function Opener() {
    openIn = useOpen();
    return <StackOutlet />;
  }
  render(
    <StackProvider id="app" screens={screens} initial="home">
      <Opener />
    </StackProvider>,
  );
  await after(() => openIn('app', 'item', { id: 'a' }));
  expect(seen).toEqual(['a']);
});

test('each navigation validates afresh, though it is given the same object', () => {
  const stack = createStack({ screens, initial: 'home' });
  const target = { name: 'item', params: { id: 'a' } };
  stack.reset(target);
  target.params.id = 'bad';
  expect(() => stack.reset(target)).toThrow(/Bad params/);
  expect(seen).toEqual(['a', 'bad']);
});
