// @vitest-environment node
import { defineScreen } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { expectConsole } from '../support/console';
import { Blank, deferred, names, open, peek, record, throwers, tick, sharing } from './support';

const guarded = (beforeEnter, options = {}) =>
  open({ screens: { b: defineScreen(Blank, { beforeEnter }) }, ...options });

test('the stack is pending until beforeEnter has answered', async () => {
  const loading = deferred();
  const beforeEnter = vi.fn(() => loading.promise);
  const stack = guarded(beforeEnter);
  const move = stack.push('b', { n: 1 });
  expect(beforeEnter).toHaveBeenCalledWith({ n: 1 }, { signal: expect.any(AbortSignal) });
  expect(stack.getState()).toMatchObject({ phase: 'pending', to: { id: move.id } });
  expect([names(stack), await peek(stack.settled())]).toEqual(['a', 'unsettled']);
  loading.resolve();
  expect([await move.finished, names(stack)]).toEqual([true, 'a b']);
  expect(beforeEnter.mock.calls[0][1].signal.aborted).toBe(false);
});

test('an answer that is no promise lets the state change in the same tick', () => {
  const stack = guarded(() => {});
  stack.push('b');
  expect(names(stack)).toBe('a b');
});

test.each([() => false, async () => false])('%s refuses', async (beforeEnter) => {
  const stack = guarded(beforeEnter);
  const log = record(stack);
  const move = stack.push('b');
  expect([await move.finished, await move.result]).toEqual([false, undefined]);
  expect([names(stack), stack.getState().phase, log]).toEqual(['a', 'idle', ['cancel push a→b']]);
});

test('a double tap asks once', () => {
  const beforeEnter = vi.fn(() => deferred().promise);
  const stack = guarded(beforeEnter);
  expect(stack.push('b')).toEqual(sharing(stack.push('b')));
  expect(beforeEnter).toHaveBeenCalledOnce();
});

test.each([
  ['a late answer', 'resolve'],
  ['the rejection that follows', 'reject'],
])('a later navigation aborts it, and %s is dropped', async (_, settle) => {
  const loading = deferred();
  const beforeEnter = vi.fn(() => loading.promise);
  const stack = guarded(beforeEnter);
  const move = stack.push('b');
  stack.push('c');
  expect(beforeEnter.mock.calls[0][1].signal.aborted).toBe(true);
  loading[settle]();
  await tick();
  expect([await move.finished, names(stack)]).toEqual([false, 'a c']);
});

test('a mistaken call does not abort it', async () => {
  const stack = guarded(async () => {});
  const move = stack.push('b');
  expect(() => stack.push('nope')).toThrow();
  expect(await move.finished).toBe(true);
});

test.each([
  ['at once', () => true],
  ['by promise', async () => true],
])('one that navigates, and then answers %s, has overtaken its own move', async (_, answer) => {
  const stack = guarded(() => (stack.push('c'), answer()));
  expect(await stack.push('b').finished).toBe(false);
  await stack.settled();
  expect(names(stack)).toBe('a c');
});

describe('while a stack opens', () => {
  test('it is empty and pending, and calls wait their turn', async () => {
    const stack = guarded(async () => {}, { initial: ['a', 'b'] });
    expect([names(stack), stack.getState().phase]).toEqual(['', 'pending']);
    expect(await stack.push('c').finished).toBe(true);
    expect(names(stack)).toBe('a b c');
  });

  test('an entry that is refused is left out', () => {
    expect(names(guarded(() => false, { initial: [...'abcb'] }))).toBe('a c');
  });
});

describe.each(throwers)('a beforeEnter that %s', (_, thrower) => {
  test('refuses, and is reported', async () => {
    expectConsole(/broken guard/);
    const stack = guarded(thrower);
    expect([await stack.push('b').finished, names(stack)]).toEqual([false, 'a']);
  });

  test('costs an opening stack that entry alone', async () => {
    expectConsole(/broken guard/);
    const stack = guarded(thrower, { initial: ['a', 'b'] });
    await stack.settled();
    expect(names(stack)).toBe('a');
  });
});
