// @vitest-environment node
import { stackReducer } from 'stackway/core';
import { expect, test } from 'vitest';

const [a, b, c, x] = [...'abcx'].map((name) => Object.freeze({ id: name, name, params: {} }));
const state = (pages, modals = []) =>
  Object.freeze({ entries: Object.freeze([...pages, ...modals]), pageCount: pages.length });

test.each([
  ['push adds a page', state([a]), { type: 'push', entry: b }, state([a, b])],
  ['push opens a dialog', state([a]), { type: 'push', entry: b, modal: true }, state([a], [b])],
  [
    'all that is pushed above a modal entry is modal',
    state([a], [b]),
    { type: 'push', entry: c, modal: false },
    state([a], [b, c]),
  ],
  ['replace swaps the top', state([a, b]), { type: 'replace', entry: x }, state([a, x])],
  ['replace fills an empty stack', state([]), { type: 'replace', entry: x }, state([x])],
  [
    "what replaces a dialog's first step stays modal",
    state([a], [b]),
    { type: 'replace', entry: x },
    state([a], [x]),
  ],
  [
    "what replaces a dialog's first step may ask to be a page",
    state([a], [b]),
    { type: 'replace', entry: x, modal: false },
    state([a, x]),
  ],
  ['pop takes one entry', state([a, b, c]), { type: 'pop' }, state([a, b])],
  ['pop stops at the root page', state([a, b], [c]), { type: 'pop', count: 9 }, state([a])],
  ['pop empties a stack of modal entries', state([], [a]), { type: 'pop' }, state([])],
  ['popTo keeps its entry', state([a, b], [c, x]), { type: 'popTo', id: 'c' }, state([a, b], [c])],
  ['remove takes out a page', state([a, b], [c]), { type: 'remove', id: 'a' }, state([b], [c])],
  ['remove leaves a dialog open', state([a], [b, c]), { type: 'remove', id: 'b' }, state([a], [c])],
  ['dismiss takes every modal entry', state([a], [b, c]), { type: 'dismiss' }, state([a])],
  ['reset sets the entries', state([a]), { type: 'reset', entries: [b, c] }, state([b, c])],
  [
    'setParams changes one entry',
    state([a, b]),
    { type: 'setParams', id: 'a', params: { n: 1 } },
    state([{ ...a, params: { n: 1 } }, b]),
  ],
])('%s', (_, before, action, after) => {
  expect(stackReducer(before, action)).toEqual(after);
});

test.each([
  { type: 'pop', count: 0 },
  { type: 'popTo', id: 'b' },
  { type: 'popTo', id: 'gone' },
  { type: 'remove', id: 'gone' },
  { type: 'dismiss' },
  { type: 'reset', entries: [a, b] },
])('%o changes nothing, and gives the same state back', (action) => {
  const before = state([a, b]);
  expect(stackReducer(before, action)).toBe(before);
});
