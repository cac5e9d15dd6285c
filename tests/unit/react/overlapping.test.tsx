import { act, fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useLayoutEffect } from 'react';
import { defineScreen, StackOutlet, StackProvider, useScreen, useStack } from 'stackway';
import { createStack } from 'stackway/core';
import { describe, expect, test, vi } from 'vitest';
import { drawn, names, Probe, probes, run, show } from './support';
import { sharing } from '../core/support';

describe('a double tap', () => {
  test('on a push gives the first move again, however late', async () => {
    const { stack } = show();
    const move = await run(() => probes.a.stack.push('b', { n: 1 }));
    expect(await run(() => probes.a.stack.push('b', { n: 1 }))).toEqual(sharing(move));
    await run(() => probes.a.stack.push('b', { n: 2 }));
    expect(names(stack)).toBe('a b b');
  });

  test('is not a screen pushing another of itself', async () => {
    const { stack } = show();
    act(() => void stack.push('b'));
    await run(() => probes.b.stack.push('b'));
    expect(names(stack)).toBe('a b b');
  });

  test.each([
    ['pop', 'a b', ({ stack }) => stack.pop()],
    ['replace', 'a b d', ({ stack }) => stack.replace('d')],
    ['close', 'a b', ({ close }) => close()],
  ])('on %s acts once, since the screen has left', async (_, after, leave) => {
    const { stack } = show({ initial: [...'abc'] });
    const moves = await run(() => [leave(probes.c), leave(probes.c)]);
    expect(await Promise.all(moves.map((move) => move.finished))).toEqual([true, false]);
    expect(names(stack)).toBe(after);
  });
});

test('pop and replace act on the top entry, whoever calls them', async () => {
  show({ initial: [...'abc'] });
  await run(() => probes.a.stack.replace('d'));
  expect(drawn()).toBe('a:covered b:covered d:active');
  await run(() => probes.a.stack.pop());
  expect(drawn()).toBe('a:covered b:active');
});

test.each(['pop', 'popToRoot', 'dismiss'])('%s works as a click handler', async (action) => {
  const Leaver = () => <button onClick={useStack()[action]}>Leave</button>;
  const { stack } = show({ screens: { b: defineScreen(Leaver, { modal: true }) } });
  await run(() => stack.push('b'));
  await run(() => fireEvent.click(screen.getByText('Leave')));
  expect(drawn()).toBe('a:active');
});

describe.each([
  ['an effect', useEffect],
  ['a layout effect', useLayoutEffect],
])('a screen that navigates in %s as it mounts leaves no layer behind', (_, useMount) => {
  test.each([
    ['pop', 'a:covered b:active', ({ pop }) => pop()],
    ['close', 'a:covered b:active', ({ close }) => close()],
    ['replace', 'a:covered b:covered d:active', ({ replace }) => replace('d')],
    ['push', 'a:covered b:covered c:covered d:active', ({ push }) => push('d')],
    ['reset', 'd:active', ({ reset }) => reset('d')],
  ])('%s', async (_, after, navigate) => {
    function Hasty() {
      const { pop, replace, push, reset } = useStack();
      const { close } = useScreen();
      useMount(() => void navigate({ pop, replace, push, reset, close }), []);
    }
    const { stack } = show({ screens: { c: Hasty }, initial: ['a', 'b'] });
    const move = await run(() => stack.push('c'));
    expect([drawn(), stack.getState().phase, await move.finished]).toEqual([after, 'idle', true]);
  });
});

test.each([false, true])(
  'a push on mount from outside any screen happens once, modal: %s',
  async (modal) => {
    function Opener() {
      const { push } = useStack();
      useEffect(() => void push('b', {}, { modal }), [push]);
    }
    const { stack } = show({ children: <Opener /> });
    await run();
    expect([names(stack), stack.getState().phase]).toEqual(['a b', 'idle']);
  },
);

test('push, pop, push in one tick draws only where it ends', async () => {
  const Skipped = vi.fn();
  const { stack } = show({ screens: { b: Skipped } });
  const moves = await run(() => [stack.push('b'), stack.pop(), stack.push('c')]);
  expect(await Promise.all(moves.map((move) => move.finished))).toEqual([true, true, true]);
  expect(drawn()).toBe('a:covered c:active');
  expect(Skipped).not.toHaveBeenCalled();
});

test('a transition settles when its outlet unmounts', async () => {
  const stack = createStack({ screens: { a: Probe, b: Probe }, initial: 'a' });
  const app = (children) => <StackProvider stack={stack}>{children}</StackProvider>;
  const { rerender } = render(app(<StackOutlet />));
  const move = await run(() => [stack.push('b'), rerender(app(null))][0]);
  expect([await move.finished, stack.getState().phase]).toEqual([true, 'idle']);
});

test('many pushes and pops leave no entries, nodes, effects or timers behind', async () => {
  let effects = 0;
  const Counted = () => useEffect(() => (effects++, () => void effects--), []);
  const { stack } = show({ screens: { b: Counted } });
  const nodes = document.querySelectorAll('*').length;
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'] });
  try {
    for (let cycle = 0; cycle < 50; cycle++) {
      act(() => void stack.push('b'));
      act(() => void stack.pop());
    }
    await run();
    // jsdom tells of each change of selection with a timer of no length.
    vi.advanceTimersByTime(0);
    expect([names(stack), effects, vi.getTimerCount()]).toEqual(['a', 0, 0]);
    expect(document.querySelectorAll('*')).toHaveLength(nodes);
  } finally {
    vi.useRealTimers();
  }
});
