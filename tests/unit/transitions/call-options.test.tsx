import { render } from '@testing-library/react';
import { backOut } from 'framer-motion';
import { StrictMode } from 'react';
import { createStack, defineTransition } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { Blank, names, open, stackError } from '../core/support';
import { App, run, serve } from '../react/support';

describe('easing', () => {
  test.each([
    ['ease-in-out'],
    ['steps(4, end)'],
    ['linear(0, 0.25 75%, 1)'],
    ['cubic-bezier(.2, -1, 1, 2)'],
    [[0, 2, 1, -1]],
    [backOut],
  ])('%s passes', (easing) => {
    const stack = open();
    stack.push('b', {}, { easing });
    expect(names(stack)).toBe('a b');
    expect(defineTransition({ easing }).easing).toBe(easing);
  });

  test.each([
    ['a name of Motion’s', 'easeInOut'],
    ['empty text', ''],
    ['a curve that turns back', 'cubic-bezier(2, 0, 0, 1)'],
    ['a curve with a unit', 'cubic-bezier(1px, 0, 0, 1)'],
    ['no steps', 'steps(0)'],
    ['a line through words', 'linear(nope)'],
    ['two easings', 'steps(2) linear(1)'],
    ['three numbers', [0, 0, 1]],
    ['a number', 7],
    ['an object', {}],
    ['a function that gives nothing', () => {}],
    ['a function with a gap', (progress) => 1 / (progress - 0.5)],
    ['a function that throws', () => JSON.parse('')],
  ])('%s is an error at the call, and moves nothing', (_, easing) => {
    const stack = open({ initial: ['a', 'b'] });
    const error = stackError('invalid-option', /Bad easing .*Use a CSS easing/s);
    expect(() => stack.push('c', {}, { easing })).toThrow(error);
    expect(() => stack.push('c', {}, { transition: { easing } })).toThrow(error);
    expect(() => stack.push('c', {}, { modal: { transition: { easing } } })).toThrow(error);
    expect(() => stack.pop(1, { easing })).toThrow(error);
    expect(() => defineTransition({ easing })).toThrow(error);
    expect(names(stack)).toBe('a b');
  });
});

test('`instant` is for one move, and the entry leaves as it would have', async () => {
  const stack = open();
  stack.push('b', {}, { instant: true, transition: 'fade' });
  expect(stack.getState()).toMatchObject({ phase: 'pushing', duration: 0 });
  stack.pop();
  expect(stack.getState()).toMatchObject({ transition: 'fade', duration: 220 });
  stack.push('b');
  stack.back({ instant: true });
  expect(stack.getState()).toMatchObject({ phase: 'popping', duration: 0 });
});

test('a component is a name in `navigate`, `initial` and `reset`', () => {
  const Loose = () => null;
  const stack = createStack({
    screens: { a: Blank },
    initial: [{ name: Blank }, { name: Loose, params: { id: 1 } }],
  });
  stack.navigate(Loose, { id: 2 });
  expect(names(stack)).toBe('a Loose Loose');
  stack.navigate(Loose, { id: 1 });
  expect(names(stack)).toBe('a Loose');
  stack.reset({ name: Loose, params: { id: 3 } });
  expect(stack.getState().entries).toMatchObject([{ name: 'Loose', params: { id: 3 } }]);
});

describe('animateInitial', () => {
  test.each([
    [{ animateInitial: true }, 1],
    [{ animateInitial: true, beforeNavigate: async () => true }, 1],
    [{ animateInitial: true, modal: true }, 1],
    [{}, 0],
  ])('%j starts and ends %i transition', async (props, count) => {
    const events = { onTransitionStart: vi.fn(), onTransitionEnd: vi.fn() };
    render(<App {...props} {...events} />, { wrapper: StrictMode });
    await run();
    for (const listener of Object.values(events)) {
      const told = listener.mock.calls.map(([{ action, to }]) => `${action} ${to.name}`);
      expect(told).toEqual(Array(count).fill('initial a'));
    }
    expect(document.querySelector('[data-phase]')).toHaveAttribute('data-phase', 'idle');
  });

  test("changes nothing in a server's HTML", () => {
    expect(serve(<App animateInitial />)).toBe(serve(<App />));
  });
});
