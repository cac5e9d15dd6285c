import { createStack } from 'stackway/core';
import { browserHistory, memoryHistory, persist, type Routes } from 'stackway/history';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const screens = {
  inbox: () => null,
  message: (_: { id: number; tags?: string[]; since?: Date | null; sort?: 'new' | 'old' }) => null,
};
type Screens = typeof screens;

test('with nothing registered, any names and params pass', () => {
  const plugin = browserHistory({ routes: { any: { path: '/:id', params: { id: Number } } } });
  createStack({ screens, plugins: [plugin, memoryHistory(), persist({ key: 'mail' })] });
  expectTypeOf(memoryHistory().url).toBeString();
});

test('a route takes the types that its params have', () => {
  const routes = {
    inbox: '/',
    message: {
      path: ['/message/:id', '/m/:id'],
      params: { id: Number, tags: [String], since: Date, sort: z.enum(['new', 'old']) },
      parent: 'inbox',
    },
  } satisfies Routes<Screens>;
  createStack({ screens, plugins: [browserHistory<Screens>({ routes, notFound: 'inbox' })] });
});

test('a parent function gets typed params, and gives a typed screen', () => {
  browserHistory<Screens>({
    routes: {
      // @ts-expect-error -- message needs its id
      inbox: { parent: () => ({ name: 'message' }) },
      message: { parent: ({ id }) => ({ name: 'message', params: { id: id - 1 } }) },
    },
  });
});

test('wrong names, param keys and param types do not compile', () => {
  // @ts-expect-error -- no such screen
  browserHistory<Screens>({ routes: { mesage: '/m' } });
  // @ts-expect-error -- no such screen
  browserHistory<Screens>({ notFound: 'missing' });
  // @ts-expect-error -- no such parent
  memoryHistory<Screens>({ routes: { message: { parent: 'home' } } });
  // @ts-expect-error -- no such param
  browserHistory<Screens>({ routes: { message: { params: { uid: Number } } } });
  // @ts-expect-error -- inbox has no params
  browserHistory<Screens>({ routes: { inbox: { params: { page: Number } } } });
  // @ts-expect-error -- id is a number
  browserHistory<Screens>({ routes: { message: { params: { id: String } } } });
  // @ts-expect-error -- tags is a list
  browserHistory<Screens>({ routes: { message: { params: { tags: String } } } });
  // @ts-expect-error -- the schema gives text
  browserHistory<Screens>({ routes: { message: { params: { id: z.string() } } } });
});
