import { createStack } from 'stackway/core';
import { expect } from 'vitest';

export const Blank = () => null;

/** A stack of the screens a to d, which starts on a. */
export function open({ screens = {}, ...options } = {}) {
  const [a, b, c, d] = [() => null, () => null, () => null, () => null];
  return createStack({ screens: { a, b, c, d, ...screens }, initial: 'a', ...options });
}

/** The stack's names from the bottom up, as in `'a b c'`. */
export const names = (stack) =>
  stack
    .getState()
    .entries.map(({ name }) => name)
    .join(' ');

/** A list that fills with the stack's events, as in `'start push a→b'`. */
export function record(stack) {
  const log = [];
  for (const type of ['start', 'end', 'cancel', 'remove']) {
    stack.on(type, ({ action, from, to }) => {
      log.push(`${type} ${action} ${from?.name ?? ''}→${to?.name ?? ''}`);
    });
  }
  return log;
}

export function deferred() {
  let resolve, reject;
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

/** Lets every promise that can settle do so. */
export const tick = () => new Promise((resolve) => setTimeout(resolve));

/** What a promise gave, or `'unsettled'`. */
export const peek = (promise) => Promise.race([promise, tick().then(() => 'unsettled')]);

/** Matches a move that shares the push of `move`. Each has a `result` of its own. */
export const sharing = ({ id, finished }) => ({
  asymmetricMatch: (other) => other.id === id && other.finished === finished,
});

export const stackError = (code, message) =>
  expect.objectContaining({ name: 'StackError', code, message: expect.stringMatching(message) });

function broken() {
  throw new Error('broken guard');
}

export const throwers = [
  ['throws', broken],
  ['rejects', async () => broken()],
];
