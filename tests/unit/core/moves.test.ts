// @vitest-environment node
import { createStack, defineScreen, stackReducer } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { Blank, deferred, names, open, peek, record, stackError, sharing } from './support';

const modal = defineScreen(Blank, { modal: true });

test.each([
  ['push', (stack) => stack.push('c')],
  ['replace', (stack) => stack.replace('c')],
  ['navigate', (stack) => stack.navigate('c')],
  ['navigate', (stack) => stack.navigate('a')],
  ['pop', (stack) => stack.pop()],
  ['popTo', (stack) => stack.popTo('a')],
  ['reset', (stack) => stack.reset('c')],
  ['remove', (stack) => stack.remove(stack.getState().entries[1].id)],
  ['dismiss', (stack) => stack.dismiss()],
])('the events of %s carry its name', (action, move) => {
  const stack = open({ screens: { b: modal }, initial: ['a', 'b'] });
  const listener = vi.fn();
  stack.on('start', listener);
  move(stack);
  expect(listener.mock.calls).toMatchObject([[{ action }]]);
});

test.each([
  ['replace', (stack, options) => stack.replace('c', {}, options)],
  ['navigate', (stack, options) => stack.navigate('a', {}, options)],
  ['popTo', (stack, options) => stack.popTo('a', options)],
  ['popToRoot', (stack, options) => stack.popToRoot(options)],
  ['reset', (stack, options) => stack.reset([], options)],
  ['remove', (stack, options) => stack.remove(stack.getState().entries[1].id, options)],
  ['dismiss', (stack, options) => stack.dismiss(options)],
])('%s plays the transition that it is given', (_, move) => {
  const stack = open({ screens: { b: modal }, initial: ['a', 'b'] });
  move(stack, { transition: 'fade', duration: 5 });
  expect(stack.getState()).toMatchObject({ transition: 'fade', duration: 5 });
});

describe('a call that changes nothing', () => {
  test('leads to the top entry, and has no result', async () => {
    const stack = open({ initial: [...'abc'] });
    const { id, finished, result } = stack.pop(0);
    expect([id, await finished, await result]).toEqual([
      stack.getState().entries[2].id,
      false,
      undefined,
    ]);
  });

  test.each(['pop', 'popToRoot', 'dismiss'])('%s on an empty stack leads nowhere', async (way) => {
    const { id, finished } = createStack()[way]();
    expect([id, await finished]).toEqual(['', false]);
  });

  test('popTo takes any id that is gone, but nothing that only looks like one', async () => {
    const stack = open();
    expect(await stack.popTo('#120').finished).toBe(false);
    for (const word of ['a#1', '#1a', '#']) {
      expect(() => stack.popTo(word)).toThrow(stackError('unknown-screen', word));
    }
  });
});

test("a way back has no result, and does not wait for its target's", async () => {
  const stack = open();
  const first = stack.push('b');
  stack.push('c');
  expect(await peek(stack.pop().result)).toBeUndefined();
  expect(await peek(first.result)).toBe('unsettled');
});

test('an event lists only the entries that went, and a cancel lists none', () => {
  const stack = open({ initial: [...'abcd'], beforeNavigate: ({ action }) => action !== 'pop' });
  const [a, b, c, d] = stack.getState().entries;
  const events = [];
  for (const type of ['start', 'remove', 'cancel']) stack.on(type, (event) => events.push(event));
  stack.remove(b.id);
  stack.pop();
  stack.reset([d, c, a]);
  stack.push('b');
  expect(events.map(({ action, removed }) => [action, removed])).toEqual([
    ['remove', [b]],
    ['pop', []],
    ['reset', []],
    ['push', []],
  ]);
  expect(events[1].entries).toEqual([a, c, d]);
});

test('removing the first entry keeps the others', () => {
  const stack = open({ initial: [...'abc'] });
  const [a] = stack.getState().entries;
  const listener = vi.fn();
  stack.on('remove', listener);
  stack.remove(a.id);
  expect(listener.mock.calls).toMatchObject([[{ removed: [a] }]]);
});

test('removing a covered entry lets the transition above it play on', async () => {
  const stack = open({ initial: ['a', 'b'] });
  const log = record(stack);
  stack.push('c');
  stack.remove(stack.getState().entries[1].id);
  expect(stack.getState().phase).toBe('pushing');
  await stack.settled();
  expect(log).toEqual(['start push b→c', 'remove remove c→c', 'end push b→c']);
});

test('a stack that fills or empties moves from or to null', () => {
  const stack = open({ initial: [] });
  stack.push('a');
  expect(stack.getState()).toMatchObject({ phase: 'pushing', from: null, to: { name: 'a' } });
  stack.reset([]);
  expect(stack.getState()).toMatchObject({ phase: 'popping', from: { name: 'a' }, to: null });
});

test('a screen keeps its options through `returns`', () => {
  const stack = open({ screens: { b: modal.returns() } });
  stack.push('b');
  expect([names(stack), stack.getState().pageCount]).toEqual(['a b', 1]);
});

describe('a repeated push', () => {
  test('is a new one while the stack is going back to that screen', () => {
    const stack = open();
    stack.push('b');
    stack.push('c');
    stack.pop();
    stack.push('b');
    expect(names(stack)).toBe('a b b');
  });

  test('may be a navigate', () => {
    const stack = open();
    expect(stack.navigate('b')).toEqual(sharing(stack.navigate('b')));
  });

  test('needs every param to be the same', () => {
    const stack = open();
    stack.push('b', { n: 1, m: 1 });
    stack.push('b', { n: 1, m: 2 });
    stack.push('b', { n: 1 });
    stack.push('b', { n: 1, m: 2 });
    expect(names(stack)).toBe('a b b b b');
  });

  test('may be of a component that is in no map', () => {
    const stack = open();
    expect(stack.push(Blank)).toEqual(sharing(stack.push(Blank)));
  });

  test('is not of a mapped screen and a component that shares its name', () => {
    const stack = open();
    const b = () => null;
    stack.push(b);
    stack.push('b');
    stack.push(b);
    expect(names(stack)).toBe('a b b b');
  });

  test('may follow a reset that is waiting to show that screen', () => {
    const d = defineScreen(Blank, { beforeEnter: () => deferred().promise });
    const stack = open({ screens: { d } });
    expect(stack.reset([...'bcd'])).toEqual(sharing(stack.push('d')));
  });
});

describe('a component that is in no map', () => {
  test('is named by its displayName, or else "Screen"', () => {
    const stack = createStack();
    stack.push(Object.assign(function Inner() {}, { displayName: 'Outer' }));
    stack.push(() => null);
    expect(names(stack)).toBe('Outer Screen');
  });

  test('takes no options from the screen whose name it shares', () => {
    const stack = open({ screens: { b: modal } });
    stack.push(function b() {});
    expect(stack.getState().pageCount).toBe(2);
  });
});

describe('reset', () => {
  test("does not take another stack's entry for its own, though their ids match", () => {
    const stack = open();
    stack.reset(open({ initial: 'b' }).getState().entries);
    expect(names(stack)).toBe('b');
  });

  test('gives its options to the top entry alone', () => {
    const stack = open();
    stack.reset([...'bcd'], { modal: true });
    expect(stack.getState().pageCount).toBe(2);
  });

  test('opens a dialog at the first modal entry, and keeps live entries where they show', () => {
    const stack = open({ screens: { c: modal }, initial: [...'abcd'] });
    const [a, b, c, d] = stack.getState().entries;
    expect(stack.getState().pageCount).toBe(2);
    stack.reset([a, d, b]);
    expect(stack.getState().pageCount).toBe(1);
    stack.reset([c, a]);
    expect(stack.getState().pageCount).toBe(0);
  });
});

describe('stackReducer', () => {
  const [a, b, c] = [...'abc'].map((name) => ({ id: name, name, params: {} }));

  test.each([
    ['another page count', { entries: [a, b], pageCount: 1 }],
    ['one other entry', { entries: [a, c], pageCount: 2 }],
  ])('a reset with %s is a change', (_, contents) => {
    const state = { entries: [a, b], pageCount: 2 };
    expect(stackReducer(state, { type: 'reset', ...contents })).toEqual(contents);
  });

  test('a reset may drop the modal entries alone', () => {
    const state = { entries: [a, b], pageCount: 1 };
    expect(stackReducer(state, { type: 'reset', entries: [a] }).entries).toEqual([a]);
  });

  test('a page may be replaced by a modal entry', () => {
    const action = { type: 'replace', entry: c, modal: true };
    expect(stackReducer({ entries: [a, b], pageCount: 2 }, action).pageCount).toBe(1);
  });
});
