// @vitest-environment node
import { defineScreen } from 'stackway';
import { expect, test } from 'vitest';
import { Blank, open } from './support';

const playing = (stack) => `${stack.getState().transition} ${stack.getState().duration}`;

test('the default is a slide of 350 ms', () => {
  const stack = open();
  stack.push('b');
  expect(playing(stack)).toBe('slide 350');
});

test("a call's options override the screen's, which override the stack's", () => {
  const c = defineScreen(Blank, { transition: 'scale', duration: 2 });
  const stack = open({ screens: { c }, transition: 'fade', duration: 1 });
  stack.push('b');
  expect(playing(stack)).toBe('fade 1');
  stack.push('c');
  expect(playing(stack)).toBe('scale 2');
  stack.push('c', { n: 1 }, { transition: 'slide', duration: 3 });
  expect(playing(stack)).toBe('slide 3');
  stack.push('d', {}, { transition: 'none' });
  expect(playing(stack)).toBe('none 0');
});

test('a transition is a name from `transitions`, or an object', () => {
  const flip = { front: { opacity: [0, 1] }, duration: 90 };
  const stack = open({ transitions: { flip } });
  stack.push('b', {}, { transition: 'flip' });
  expect(playing(stack)).toBe('flip 90');
  stack.push('c', {}, { transition: flip });
  expect(stack.getState()).toMatchObject({ transition: flip, duration: 90 });
});

test.each([
  ['push', (stack, options) => stack.push('b', {}, options)],
  ['reset', (stack, options) => stack.reset(['a', 'b'], options)],
])('an entry leaves by the transition that its %s named', (_, enter) => {
  const stack = open({ screens: { b: defineScreen(Blank, { transition: 'scale' }) } });
  enter(stack, { transition: 'fade' });
  stack.pop();
  expect(playing(stack)).toBe('fade 220');
});

test('a pop may name another transition', () => {
  const stack = open();
  stack.push('b', {}, { transition: 'fade' });
  stack.pop(1, { transition: 'scale' });
  expect(playing(stack)).toBe('scale 350');
});

test('a move between two groups uses `groupTransition`', () => {
  const inGroup = (group) => defineScreen(() => null, { group });
  const screens = { a: inGroup('auth'), b: inGroup('auth'), c: inGroup('app') };
  const stack = open({ screens, groupTransition: 'fade' });
  const played = [];
  stack.on('start', ({ transition }) => played.push(transition));
  stack.push('b');
  stack.push('c');
  stack.pop();
  stack.pop();
  expect(played).toEqual(['slide', 'fade', 'fade', 'slide']);
});
