import { defineScreen } from 'stackway';
import { createStack } from 'stackway/core';
import { memoryHistory } from 'stackway/history';

const Screen = () => null;

export const screens = {
  inbox: Screen,
  message: Screen,
  search: Screen,
  files: Screen,
  signIn: Screen,
  missing: Screen,
  compose: defineScreen(Screen, { modal: true }),
};

export const routes = {
  inbox: '/',
  search: true,
  message: { path: ['/message/:id', '/m/:id'], params: { id: Number }, parent: 'inbox' },
};

/** A stack on a memory history. `reload` gives a new one on the same history. */
export function open(options = {}, setup = {}) {
  const history = memoryHistory(options);
  const reload = (changes = {}) =>
    createStack({ screens, initial: 'inbox', ...setup, ...changes, plugins: [history] });
  return { history, stack: reload(), reload };
}

/** The params that a link gives a screen whose schema takes any. */
export function readLoosely(url) {
  const validate = { '~standard': { validate: (value) => ({ value: { ...value } }) } };
  const loose = defineScreen(Screen, { validate });
  return top(open({ url }, { screens: { ...screens, files: loose, search: loose } }).stack).params;
}

export const names = (stack) => stack.getState().entries.map(({ name }) => name);
export const top = (stack) => stack.getState().entries.at(-1);

/** Lets promised guards answer, and the writes that follow them happen. */
export const tick = () => new Promise((resolve) => setTimeout(resolve));
