// @vitest-environment node
import { defineScreen, StackError } from 'stackway';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Blank, names, open, stackError } from './support';

test.each([
  ['unknown-screen', /"nope".*one of: a, b/, (stack) => stack.push('nope')],
  ['unknown-screen', /"constructor"/, (stack) => stack.replace('constructor')],
  ['unknown-screen', /"undefined"/, (stack) => stack.navigate(undefined)],
  ['unknown-screen', /"nope"/, (stack) => stack.reset(['a', 'nope'])],
  ['unknown-screen', /"nope"/, (stack) => stack.popTo('nope')],
  ['unknown-screen', /"nope"/, (stack) => stack.preload('nope')],
  ['unknown-transition', /"spin".*slide/, (stack) => stack.push('c', {}, { transition: 'spin' })],
  ['unknown-transition', /"toString"/, (stack) => stack.pop(1, { transition: 'toString' })],
  ['invalid-params', /"c".*"key"/, (stack) => stack.push('c', { key: 1 })],
  ['invalid-params', /"c".*"ref"/, (stack) => stack.push('c', { ref: null })],
  ['invalid-params', /"c".*object/, (stack) => stack.push('c', 7)],
  ['invalid-option', /count -1/, (stack) => stack.pop(-1)],
  ['invalid-option', /count NaN/, (stack) => stack.pop(NaN)],
  ['invalid-option', /duration -5/, (stack) => stack.push('c', {}, { duration: -5 })],
])('%s %s leaves the stack as it was, and usable', async (code, message, mistake) => {
  const stack = open({ initial: ['a', 'b'] });
  const before = stack.getState();
  expect(() => mistake(stack)).toThrow(stackError(code, message));
  expect(stack.getState()).toBe(before);
  expect(await stack.push('c').finished).toBe(true);
});

test('a mistake in the options of a new stack throws', () => {
  expect(() => open({ initial: 'nope' })).toThrow(StackError);
  expect(() => open({ transition: 'spin' })).toThrow(stackError('unknown-transition', /"spin"/));
});

test('a covered entry with an unknown transition throws before it can get stuck', () => {
  const screens = { b: defineScreen(Blank, { transition: 'spin' }) };
  expect(() => open({ screens, transitions: {}, initial: [...'abc'] })).toThrow(
    stackError('unknown-transition', /"spin"/),
  );
});

test('a stack holds 10,000 entries, and the next push throws', () => {
  const stack = open({ initial: Array(10_000).fill('a') });
  expect(() => stack.push('b')).toThrow(stackError('stack-full', /10,000/));
  stack.replace('b');
  stack.pop(9_998);
  expect(names(stack)).toBe('a a');
});

describe.each([
  ['Zod', z.object({ user: z.object({ id: z.number() }), tab: z.string().default('posts') })],
  [
    'Valibot',
    v.object({ user: v.object({ id: v.number() }), tab: v.optional(v.string(), 'posts') }),
  ],
])('validate with %s', (_, validate) => {
  const screens = { profile: defineScreen(Blank, { validate }) };
  const bad = { user: { id: '7' } };

  test("gives the screen the schema's output, and the params that it does not list", () => {
    const stack = open({ screens });
    stack.push('profile', { user: { id: 7 }, extra: true });
    const { params } = stack.getState().entries[1];
    expect(params).toEqual({ user: { id: 7 }, tab: 'posts', extra: true });
  });

  test('throws an error that names the screen and the field', () => {
    const stack = open({ screens });
    const error = stackError('invalid-params', /"profile".*user\.id: /);
    expect(() => stack.push('profile', bad)).toThrow(error);
    expect(() => stack.reset({ name: 'profile', params: bad })).toThrow(error);
    expect(() => open({ screens, initial: { name: 'profile', params: bad } })).toThrow(error);
    expect(names(stack)).toBe('a');
  });
});

test('an async schema is a mistake', () => {
  const validate = z.object({}).refine(async () => true);
  const stack = open({ screens: { b: defineScreen(Blank, { validate }) } });
  expect(() => stack.push('b')).toThrow(stackError('invalid-option', /"b" is async/));
});
