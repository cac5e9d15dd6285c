// @vitest-environment node
import { defineScreen } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { describe, expect, test, vi } from 'vitest';
import { expectConsole } from '../support/console';
import { Blank, deferred, names, open, peek, record, tick, sharing } from './support';

const entering = (beforeEnter) => defineScreen(() => null, { beforeEnter });

function phasesOf(stack) {
  const phases = [];
  stack.subscribe(({ phase }) => phases.push(phase));
  return phases;
}

test('a navigation that waits twice is pending once', async () => {
  const stack = open({ screens: { b: entering(async () => {}) }, beforeNavigate: async () => {} });
  await stack.settled();
  const phases = phasesOf(stack);
  await stack.push('b').finished;
  expect(phases).toEqual(['pending', 'pushing', 'idle']);
});

test('a refusal at once ends the wait of the navigation that it overtook', () => {
  const screens = { b: entering(() => deferred().promise), c: entering(() => false) };
  const stack = open({ screens });
  const log = record(stack);
  stack.push('b');
  stack.push('c');
  expect([stack.getState().phase, log]).toEqual(['idle', ['cancel push a→b', 'cancel push a→c']]);
});

test('an overtaken navigation is cancelled once, and asks no further guard', async () => {
  const beforeEnter = vi.fn();
  const beforeNavigate = ({ to }) => void (to.name === 'b' && stack.push('d'));
  const stack = open({ screens: { b: entering(beforeEnter) }, beforeNavigate });
  const log = record(stack);
  await stack.push('b').finished;
  expect(beforeEnter).not.toHaveBeenCalled();
  expect(log.filter((line) => line.startsWith('cancel'))).toEqual(['cancel push a→b']);
});

test('a guard that navigates and then throws has one cancel', () => {
  expectConsole(/broken guard/);
  function beforeNavigate({ action }) {
    if (action !== 'pop') return;
    stack.push('c');
    throw new Error('broken guard');
  }
  const stack = open({ initial: ['a', 'b'], beforeNavigate });
  const log = record(stack);
  stack.pop();
  expect(log).toEqual(['cancel pop b→a', 'start push b→c']);
});

test('a late answer asks no further guard', async () => {
  const [answer, beforeEnter] = [deferred(), vi.fn()];
  const beforeNavigate = ({ to }) => to.name !== 'b' || answer.promise;
  const stack = open({ screens: { b: entering(beforeEnter) }, beforeNavigate });
  stack.push('b');
  stack.push('c');
  answer.resolve(true);
  await tick();
  expect(beforeEnter).not.toHaveBeenCalled();
});

describe('a reset', () => {
  test('is refused with its top entry', async () => {
    const stack = open({ screens: { c: entering(() => false) } });
    expect([await stack.reset(['b', 'c']).finished, names(stack)]).toEqual([false, 'a']);
  });

  test('does not load an entry that beforeNavigate left out', () => {
    const beforeEnter = vi.fn();
    const beforeNavigate = ({ to }) => to.name !== 'b';
    const stack = open({ screens: { b: entering(beforeEnter) }, beforeNavigate });
    stack.reset(['b', 'c']);
    expect([names(stack), beforeEnter.mock.calls]).toEqual(['c', []]);
  });

  test('does not load the live entries that it keeps', () => {
    const beforeEnter = vi.fn();
    const stack = open({ screens: { a: entering(beforeEnter) } });
    stack.reset([...stack.getState().entries, 'b']);
    expect([names(stack), beforeEnter.mock.calls.length]).toEqual(['a b', 1]);
  });

  test('can later be given an entry that was left out', () => {
    let refused;
    function beforeNavigate({ to }) {
      if (to.name !== 'b' || refused) return true;
      refused = to;
      return false;
    }
    const stack = open({ initial: [...'abc'], beforeNavigate });
    stack.reset([...stack.getState().entries, refused]);
    expect(names(stack)).toBe('a c b');
  });

  test('asks about each new entry once, top first', () => {
    const beforeNavigate = vi.fn();
    const stack = open({ beforeNavigate });
    stack.reset([...'bcd']);
    expect(beforeNavigate.mock.calls.map(([{ to }]) => to.name)).toEqual([...'adcb']);
  });
});

describe('a redirect', () => {
  test('to the screen that is showing still takes off what a reset would', () => {
    const beforeNavigate = ({ to }) => to.name !== 'c' || { name: 'b' };
    const stack = open({ initial: ['a', 'b'], beforeNavigate });
    stack.reset('c');
    expect(names(stack)).toBe('b');
  });

  test('of a replace to the screen that is showing keeps its entry', async () => {
    const stack = open({ beforeNavigate: ({ to }) => to.name !== 'c' || { name: 'a' } });
    expect(await stack.replace('c').finished).toBe(false);
  });

  test('of a way back to the screen that is showing changes nothing', async () => {
    const beforeNavigate = ({ action }) => action !== 'pop' || { name: 'b' };
    const stack = open({ initial: ['a', 'b'], beforeNavigate });
    expect([await stack.pop().finished, names(stack)]).toEqual([false, 'a b']);
  });

  test('of a way back may open a dialog', () => {
    const screens = { d: defineScreen(Blank, { modal: true }) };
    const beforeNavigate = ({ action }) => action !== 'pop' || { name: 'd' };
    const stack = open({ screens, initial: ['a', 'b'], beforeNavigate });
    stack.pop();
    expect([names(stack), stack.getState().pageCount]).toEqual(['a b d', 2]);
  });

  test('gives its result, and its move, to a double tap', async () => {
    const screens = { d: defineScreen(Blank, { modal: true }) };
    const stack = open({ screens, beforeNavigate: ({ to }) => to.name !== 'b' || { name: 'd' } });
    const move = stack.push('b');
    const again = stack.push('d');
    expect(again).toEqual(sharing(move));
    stack.dismiss({ result: 7 });
    expect([await move.result, await again.result]).toEqual([undefined, 7]);
  });
});

describe('a stack that is opening', () => {
  test('has no events, even when it had to wait', async () => {
    const stack = open({ screens: { a: entering(async () => {}) } });
    const [log, phases] = [record(stack), phasesOf(stack)];
    await stack.settled();
    expect([log, phases]).toEqual([[], ['idle']]);
  });

  test('takes the calls that waited in their order', async () => {
    const stack = open({ screens: { a: entering(async () => {}) } });
    const moves = [stack.push('b'), stack.push('c')];
    expect(await Promise.all(moves.map(({ finished }) => finished))).toEqual([true, true]);
    expect(names(stack)).toBe('a b c');
  });

  test('moves in the same tick once it is open', async () => {
    const stack = open({ screens: { a: entering(async () => {}) } });
    await tick();
    stack.push('b');
    expect(names(stack)).toBe('a b');
  });

  test('stays empty, and usable, if every entry is refused', async () => {
    const stack = open({ screens: { a: entering(async () => false) } });
    const log = record(stack);
    await stack.push('b').finished;
    expect([names(stack), log[0]]).toEqual(['b', 'cancel initial →a']);
  });

  test('falls back on `initial` from a refused link, and calls wait for that too', async () => {
    const [link, home] = [deferred(), deferred()];
    const screens = { a: entering(() => home.promise), b: entering(() => link.promise) };
    const plugins = [memoryHistory({ url: '/b', routes: { a: '/', b: '/b' } })];
    const stack = open({ screens, plugins });
    const { finished } = stack.push('c');
    link.resolve(false);
    await tick();
    expect([names(stack), await peek(finished)]).toEqual(['', 'unsettled']);
    home.resolve();
    await finished;
    expect(names(stack)).toBe('a c');
  });
});
