// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { defineScreen, StackOutlet, StackProvider } from 'stackway';
import { createStack } from 'stackway/core';
import { browserHistory, memoryHistory, persist } from 'stackway/history';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { names, open, tick, top } from '../history/support';
import { allowConsole, expectConsole } from '../support/console';

const Screen = () => null;
const withProfile = (validate) => ({
  screens: { inbox: Screen, profile: defineScreen(Screen, { validate }) },
});

function watchRejections() {
  const onRejection = vi.fn();
  process.on('unhandledRejection', onRejection);
  onTestFinished(() => void process.off('unhandledRejection', onRejection));
  return onRejection;
}

describe('a URL leaves no rejection unhandled', () => {
  const json = z.string().transform((text) => JSON.parse(text));
  const reject = () => Promise.reject(new Error('Late'));
  const route = (rest) => ({ routes: { profile: { path: '/profile', ...rest } } });

  test.each([
    ['a `validate` that throws', {}, z.object({ q: json })],
    ["a route's schema that throws", route({ params: { q: json } })],
    ['an async `parse`', route({ params: { q: { parse: reject, stringify: String } } })],
    ['an async `stringify`', route({ params: { q: { parse: String, stringify: reject } } })],
    ['an async `parent`', route({ parent: reject })],
  ])('through %s', async (_, options, validate = undefined) => {
    allowConsole(/opens nothing|was left out|parent/);
    const onRejection = watchRejections();
    const { stack } = open({ ...options, url: '/profile?q=[1' }, withProfile(validate));
    await tick();
    expect(onRejection).not.toHaveBeenCalled();
    expect(names(stack)).toHaveLength(1);
  });

  test('and nor does a storage that is async', async () => {
    const onRejection = watchRejections();
    const storage = { getItem: reject, setItem: reject, removeItem: reject };
    createStack({
      ...withProfile(),
      initial: 'inbox',
      plugins: [persist({ key: 'app', storage })],
    });
    await tick();
    expect(onRejection).not.toHaveBeenCalled();
  });
});

describe.each([
  ['Zod', z.object({ id: z.number(), tab: z.string().default('posts') })],
  ['Valibot', v.object({ id: v.number(), tab: v.optional(v.string(), 'posts') })],
])('with a `validate` by %s', (maker, schema) => {
  const setup = withProfile(schema);

  test('a link passes only what it lists', () => {
    expectConsole(new RegExp(`does not list \\(is${maker}\\)`));
    const { stack, history } = open({ url: `/profile?id=7&is${maker}=true` }, setup);
    expect(top(stack).params).toEqual({ id: 7, tab: 'posts' });
    expect(history.length).toBe(1);
  });

  test('so does `openUrl`, and a reload after it', async () => {
    allowConsole(/does not list \(role\)/);
    const { stack, reload } = open({}, setup);
    await stack.openUrl('/profile?id=8&role=owner').finished;
    await tick();
    expect([top(stack).params, top(reload()).params]).toEqual([
      { id: 8, tab: 'posts' },
      { id: 8, tab: 'posts' },
    ]);
  });

  test('a call from code keeps its other params', () => {
    const { stack } = open({}, setup);
    stack.push('profile', { id: 7, isAdmin: true });
    expect(top(stack).params).toEqual({ id: 7, tab: 'posts', isAdmin: true });
  });
});

test.each([
  [
    'copies its input',
    z.preprocess((input) => ({ ...input }), z.object({ id: z.number() })),
    { id: 7 },
  ],
  [
    'is a union',
    z.union([z.object({ isOwner: z.boolean() }), z.object({ id: z.number() })]),
    { id: 7 },
  ],
  [
    'transforms',
    z.object({ id: z.number() }).transform(({ id }) => ({ next: id + 1 })),
    { id: 7, next: 8 },
  ],
])('a link passes no more to a `validate` that %s', async (_, schema, params) => {
  allowConsole(/does not list \(isOwner\)/);
  const { stack, reload } = open({ url: '/profile?id=7&isOwner=5' }, withProfile(schema));
  await tick();
  expect([top(stack).params, top(reload()).params]).toEqual([params, params]);
});

test("a link passes a nested screen only what that one's `validate` lists", () => {
  expectConsole(/does not list \(secret\)/);
  const profile = defineScreen((props) => JSON.stringify(props), {
    validate: z.object({ id: z.number() }),
  });
  const home = (
    <StackProvider id="side" screens={{ list: Screen, profile }} initial="list">
      <StackOutlet />
    </StackProvider>
  );
  const url = '/home/side/profile?side.id=7&side.secret=1';
  const html = renderToString(
    <StackProvider screens={{ home }} initial="home" plugins={[memoryHistory({ url })]}>
      <StackOutlet />
    </StackProvider>,
  );
  expect(html).toContain('{&quot;id&quot;:7}');
});

describe('on a server with globals of its own', () => {
  function storage() {
    const items = new Map();
    return { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) };
  }
  const request = (...plugins) =>
    createStack({ screens: { inbox: Screen, order: Screen }, initial: 'inbox', plugins });

  async function secondRequest(options) {
    request(persist({ key: 'app', ...options })).push('order');
    await tick();
    return names(request(persist({ key: 'app', ...options })));
  }

  test.each([
    ['sessionStorage', () => ({})],
    ['localStorage', () => ({ storage: () => localStorage })],
    ['localStorage', () => ({ storage: localStorage })],
  ])('two requests share nothing through %s (%#)', async (name, options) => {
    vi.stubGlobal(name, storage());
    expect(await secondRequest(options())).toEqual(['inbox']);
  });

  test('a storage that the app has made is still used', async () => {
    expect(await secondRequest({ storage: storage() })).toEqual(['inbox', 'order']);
  });

  test('a `window` alone is no browser', () => {
    vi.stubGlobal('window', globalThis);
    expect(names(request(browserHistory({ url: '/order' })))).toEqual(['order']);
  });

  test.each(['Deno', 'Bun'])(
    "on %s a guard's error is logged, since reporting it is fatal",
    (name) => {
      expectConsole(/No session/);
      vi.stubGlobal(name, {});
      vi.stubGlobal('reportError', vi.fn());
      const beforeEnter = () => {
        throw new Error('No session');
      };
      open(
        { url: '/order' },
        { screens: { inbox: Screen, order: defineScreen(Screen, { beforeEnter }) } },
      );
      expect(reportError).not.toHaveBeenCalled();
    },
  );
});
