// @vitest-environment node
import { expect, test, vi } from 'vitest';
import { expectConsole } from '../support/console';
import { names, open, peek, record } from './support';

test('an event describes its navigation', async () => {
  const stack = open({ initial: ['a', 'b'] });
  const [a, b] = stack.getState().entries;
  const listener = vi.fn();
  for (const type of ['start', 'remove', 'end']) stack.on(type, listener);
  await stack.pop(1, { transition: 'fade' }).finished;
  const event = { action: 'pop', direction: 'back', transition: 'fade', from: b, to: a };
  expect(listener.mock.calls).toEqual(Array(3).fill([{ ...event, entries: [a], removed: [b] }]));
});

test('an overtaken transition ends before the next one starts', async () => {
  const stack = open();
  const log = record(stack);
  stack.push('b');
  stack.pop();
  await stack.push('c').finished;
  expect(log).toEqual([
    'start push a→b',
    'end push a→b',
    'start pop b→a',
    'remove pop b→a',
    'end pop b→a',
    'start push a→c',
    'end push a→c',
  ]);
});

test('every listener hears events in order, even when one of them navigates', async () => {
  const stack = open();
  stack.on('start', ({ to }) => to.name === 'b' && stack.push('c'));
  const log = record(stack);
  stack.push('b');
  await stack.settled();
  expect(log).toEqual(['start push a→b', 'end push a→b', 'start push b→c', 'end push b→c']);
});

test('a refusal is a cancel, and changes no state', () => {
  const stack = open({ beforeNavigate: ({ to }) => to.name !== 'b' });
  const log = record(stack);
  const before = stack.getState();
  stack.push('b');
  expect(log).toEqual(['cancel push a→b']);
  expect(stack.getState()).toBe(before);
});

test('a call that changes nothing has no events', () => {
  const stack = open();
  const log = record(stack);
  stack.subscribe(() => log.push('change'));
  stack.pop();
  expect(log).toEqual([]);
});

test('subscribe and on return their undo, even for a listener that is added twice', async () => {
  const stack = open();
  const listener = vi.fn();
  const undos = [stack.subscribe(listener), stack.on('end', listener)];
  stack.on('end', listener);
  undos.forEach((undo) => undo());
  await stack.push('b').finished;
  expect(listener).toHaveBeenCalledOnce();
});

test('a listener that is added during an event starts with the next one', () => {
  const stack = open();
  const late = vi.fn();
  stack.on('start', () => stack.on('start', late));
  stack.push('b');
  expect(late).not.toHaveBeenCalled();
});

test('a listener that is removed during an event misses it', () => {
  const stack = open();
  const removed = vi.fn();
  stack.on('start', () => undo());
  const undo = stack.on('start', removed);
  stack.push('b');
  expect(removed).not.toHaveBeenCalled();
});

test('a listener that throws is reported, and stops nothing', async () => {
  expectConsole(/broken listener/);
  const stack = open();
  stack.on('start', () => {
    throw new Error('broken listener');
  });
  const log = record(stack);
  expect(await stack.push('b').finished).toBe(true);
  expect(log).toHaveLength(2);
});

test('subscribers get each state, as plain data', async () => {
  const stack = open();
  const states = [];
  stack.subscribe((state) => states.push(state));
  await stack.push('b').finished;
  expect(states.map(({ phase }) => phase)).toEqual(['pushing', 'idle']);
  expect(JSON.parse(JSON.stringify(states))).toEqual(states);
});

test('settled resolves at once when idle, and otherwise after the last transition', async () => {
  const stack = open();
  expect(await peek(stack.settled())).toBeUndefined();
  stack.push('b');
  const settled = stack.settled();
  stack.push('c');
  await settled;
  expect([names(stack), stack.getState().phase]).toEqual(['a b c', 'idle']);
});

test('a plugin is connected to the open stack', () => {
  let seen;
  open({ plugins: [{ connect: (stack) => void (seen = names(stack)) }] });
  expect(seen).toBe('a');
});
