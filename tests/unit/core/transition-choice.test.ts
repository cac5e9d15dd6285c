// @vitest-environment node
import { defineScreen, fade, scale, slide } from 'stackway';
import { describe, expect, test } from 'vitest';
import { Blank, open, stackError } from './support';

const playing = (stack) => `${stack.getState().transition} ${stack.getState().duration}`;

test('the built-in transitions are data that an app can build on', () => {
  expect({ slide, fade, scale }).toEqual({
    slide: {
      front: { transform: ['translateX(100%)', 'translateX(0%)'] },
      behind: { transform: ['translateX(0%)', 'translateX(-30%)'] },
      backdrop: { opacity: [0, 1] },
    },
    fade: { front: { opacity: [0, 1] }, duration: 220, easing: 'ease' },
    scale: {
      front: { opacity: [0, 1], transform: ['scale(0.9)', 'scale(1)'] },
      behind: { transform: ['scale(1)', 'scale(1.06)'] },
    },
  });
});

test.each([
  ['a name', 'fade', 220],
  ['an object', { duration: 40 }, 40],
])("a pop plays a transition's `back`, which may be %s", (_, back, duration) => {
  const stack = open({ transitions: { flip: { duration: 90, back } }, transition: 'flip' });
  stack.push('b');
  expect(playing(stack)).toBe('flip 90');
  stack.pop();
  expect(playing(stack)).toBe(`flip ${duration}`);
});

describe('groupTransition', () => {
  const inGroup = (group) => defineScreen(() => null, { group });
  const screens = { a: inGroup('auth'), b: inGroup('app'), c: inGroup('app') };

  test('is how an entry leaves that entered by it, whatever is then beneath it', () => {
    const stack = open({ screens, initial: ['b', 'a'], groupTransition: 'fade' });
    stack.replace('c');
    stack.pop();
    expect(playing(stack)).toBe('fade 220');
  });

  test('is not kept by the entries that a reset puts beneath its top one', () => {
    const stack = open({ screens, groupTransition: 'fade' });
    stack.reset([...'bcb']);
    stack.pop();
    stack.pop();
    expect(playing(stack)).toBe('slide 350');
  });

  test('does not play for the first entry', () => {
    const stack = open({ screens, initial: [], groupTransition: 'fade' });
    stack.push('b');
    expect(playing(stack)).toBe('slide 350');
  });
});

describe('a screen of a stack that has no `transitions` yet', () => {
  test('may name one that a provider will bring', () => {
    const stack = open({ screens: { b: defineScreen(Blank, { transition: 'flip' }) } });
    stack.push('b');
    expect(playing(stack)).toBe('flip 350');
  });

  test('keeps a built-in one as it is', () => {
    const stack = open({ screens: { b: defineScreen(Blank, { transition: 'fade' }) } });
    stack.push('b');
    expect(playing(stack)).toBe('fade 220');
  });

  test('makes no name known by naming none', () => {
    expect(() => open({ transition: 'spin' })).toThrow(
      stackError('unknown-transition', /one of: slide, fade, scale, none\.$/),
    );
  });
});
