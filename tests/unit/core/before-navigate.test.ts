// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { expectConsole } from '../support/console';
import { deferred, names, open, throwers, tick } from './support';

test('beforeNavigate sees every navigation, and `initial`', () => {
  const seen = [];
  const stack = open({
    beforeNavigate: ({ action, from, to }) => void seen.push([action, from?.name, to?.name]),
  });
  stack.push('b');
  stack.replace('c');
  stack.navigate('a');
  stack.reset([]);
  expect(seen).toEqual([
    ['initial', undefined, 'a'],
    ['push', 'a', 'b'],
    ['replace', 'b', 'c'],
    ['navigate', 'c', 'a'],
    ['reset', 'a', undefined],
  ]);
});

describe.each([
  ['at once', (answer) => answer],
  ['by promise', async (answer) => answer],
])('answering %s', (_, give) => {
  async function opened(initial, decide) {
    const stack = open({ initial, beforeNavigate: (navigation) => give(decide(navigation)) });
    await stack.settled();
    return stack;
  }
  const signIn = ({ to }) => to.name !== 'b' || { name: 'd', params: { next: 'b' } };

  test('false refuses a way back, even a forced one', async () => {
    const stack = await opened(['a', 'b'], ({ action }) => action !== 'pop');
    expect([await stack.pop(1, { force: true }).finished, names(stack)]).toEqual([false, 'a b']);
  });

  test('a redirect takes the place, the id and the result of what was pushed', async () => {
    const stack = await opened('a', signIn);
    const move = stack.push('b');
    expect(await move.finished).toBe(true);
    expect(stack.getState().entries[1]).toEqual({ id: move.id, name: 'd', params: { next: 'b' } });
    stack.pop();
    expect(await move.result).toBeUndefined();
  });

  test('a redirect to the screen that is showing changes nothing', async () => {
    const stack = await opened('a', signIn);
    await stack.push('b').finished;
    expect([await stack.push('b').finished, names(stack)]).toEqual([false, 'a d']);
  });

  test('a redirected pop goes on top, and its move leads there', async () => {
    const stack = await opened(['a', 'c'], ({ action }) => action !== 'pop' || { name: 'd' });
    const move = stack.pop();
    await move.finished;
    expect([names(stack), move.id]).toEqual(['a c d', stack.getState().entries[2].id]);
  });

  test('`initial` is redirected before it is ever the state', async () => {
    expect(names(await opened(['a', 'b'], signIn))).toBe('a d');
  });

  test('a guarded screen cannot get in beneath another', async () => {
    const stack = await opened([...'abc'], signIn);
    expect(names(stack)).toBe('a c');
    await stack.reset([...'bca']).finished;
    expect(names(stack)).toBe('c a');
  });

  test('a redirect to an unknown screen refuses, and is reported', async () => {
    expectConsole(/Unknown screen "nope"/);
    const stack = await opened('a', ({ to }) => to.name === 'a' || { name: 'nope' });
    expect([await stack.push('b').finished, names(stack)]).toEqual([false, 'a']);
  });
});

test('a late answer about a navigation that was overtaken is dropped', async () => {
  const answer = deferred();
  const stack = open({ beforeNavigate: ({ to }) => to.name !== 'b' || answer.promise });
  const move = stack.push('b');
  stack.push('c');
  answer.resolve(true);
  await tick();
  expect([await move.finished, names(stack)]).toEqual([false, 'a c']);
});

test('one that navigates at once overtakes the navigation that it was asked about', async () => {
  const stack = open({ beforeNavigate: ({ to }) => void (to.name === 'b' && stack.push('d')) });
  expect([await stack.push('b').finished, names(stack)]).toEqual([false, 'a d']);
});

describe.each(throwers)('a beforeNavigate that %s', (_, thrower) => {
  test('refuses, and is reported', async () => {
    expectConsole(/broken guard/);
    const beforeNavigate = ({ action }) => action === 'initial' || thrower();
    const stack = open({ initial: ['a', 'b'], beforeNavigate });
    expect([await stack.push('c').finished, await stack.pop().finished]).toEqual([false, false]);
    expect(names(stack)).toBe('a b');
  });

  test('leaves out the entry of an opening stack that it was asked about', async () => {
    expectConsole(/broken guard/);
    const beforeNavigate = ({ to }) => to.name !== 'b' || thrower();
    const stack = open({ initial: ['a', 'b'], beforeNavigate });
    await stack.push('c').finished;
    expect(names(stack)).toBe('a c');
  });
});
