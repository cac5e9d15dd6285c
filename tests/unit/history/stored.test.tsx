import { render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { StackOutlet, StackProvider, useScreenState } from 'stackway';
import { createStack } from 'stackway/core';
import { browserHistory, persist } from 'stackway/history';
import { afterEach, describe, expect, test } from 'vitest';
import { allowConsole } from '../support/console';
import stored from './stored-v1.json';
import { names, open, routes, screens, top } from './support';

const SETTINGS = { seed: 6, numRuns: 300 };

const stamp = {
  v: 1,
  owner: 1800000000000000,
  at: 0,
  floor: 0,
  path: [1800000000000003, 1800000000000004, 1800000000000005, 1800000000000006],
  marks: [0, 0, 0, 0],
  address: '/message/7',
  stack: JSON.stringify(stored),
};

const inHistory = (data) => {
  history.replaceState({ stackway: { main: data } }, '', '/');
  return browserHistory({ routes });
};

const sources = {
  history: (text) => inHistory({ ...stamp, stack: text }),
  persist(text) {
    sessionStorage.setItem('mail', text);
    return persist({ key: 'mail' });
  },
};

/** Opens a stack, lets the plugin write, and takes the plugin off the shared window. */
async function openWith(plugin) {
  let disconnect;
  const connect = (stack) => (disconnect = plugin.connect(stack));
  const stack = createStack({ screens, initial: 'inbox', plugins: [{ ...plugin, connect }] });
  await Promise.resolve();
  disconnect();
  return stack;
}

/** The value with one of its parts, at any depth, swapped for something else. */
function damaged(value) {
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constant(JSON.parse('{"__proto__":{"a":1}}')),
  );
  if (Object(value) !== value || !Object.keys(value).length) return junk;
  const inside = fc
    .constantFrom(...Object.keys(value))
    .chain((key) =>
      damaged(value[key]).map((part) => Object.assign(structuredClone(value), { [key]: part })),
    );
  return fc.oneof({ arbitrary: junk, weight: 1 }, { arbitrary: inside, weight: 5 });
}

const prototypeKeys = Object.getOwnPropertyNames(Object.prototype);

function expectUsable(stack) {
  stack.push('signIn');
  expect(top(stack).name).toBe('signIn');
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(prototypeKeys);
  for (const { params } of stack.getState().entries) {
    expect(Object.getPrototypeOf(params)).toBe(Object.prototype);
  }
}

afterEach(() => sessionStorage.clear());

describe.each(Object.entries(sources))('%s', (_, holding) => {
  test('restores the entries of format 1', async () => {
    const stack = await openWith(holding(JSON.stringify(stored)));
    const { entries, pageCount } = stack.getState();
    expect([names(stack), pageCount]).toEqual([['inbox', 'message', 'files'], 2]);
    expect(entries[1].params).toStrictEqual({
      id: 7,
      sent: new Date('2030-01-02T03:04:05Z'),
      labels: new Set(['work']),
      size: 9007199254740993n,
      limit: Infinity,
      cc: undefined,
      words: ['~Date', 'is text here'],
    });
  });

  test('restores the screen state and nested stacks of format 1', () => {
    const nested = { search: <p>Search</p>, files: <p>Files</p> };
    function Inbox() {
      return (
        <StackProvider id="starred" screens={nested} initial="search">
          <p>{useScreenState('draft', '')[0]}</p>
          <StackOutlet />
        </StackProvider>
      );
    }
    render(
      <StackProvider
        screens={{ ...screens, inbox: Inbox }}
        plugins={[holding(JSON.stringify(stored))]}
      >
        <StackOutlet />
      </StackProvider>,
    );
    expect(screen.getByText('Dear Ada')).toBeInTheDocument();
    expect(screen.getByText('Files')).toBeInTheDocument();
  });

  test.each([
    ['cut short', JSON.stringify(stored).slice(0, -9)],
    ['of a later version', JSON.stringify({ ...stored, v: 2 })],
    ['foreign', '{"theme":"dark"}'],
    ['oversized', JSON.stringify(stored) + ' '.repeat(250_000)],
    ['nested too deep', `{"v":1,"stack":${'['.repeat(100_000)}${']'.repeat(100_000)}}`],
  ])('falls back to initial from text that is %s', async (_, text) => {
    expect(names(await openWith(holding(text)))).toEqual(['inbox']);
  });

  test('survives any damage to a stored stack', async () => {
    allowConsole(/Stackway: /);
    const holds = async (data) => expectUsable(await openWith(holding(JSON.stringify(data))));
    await fc.assert(fc.asyncProperty(damaged(stored), holds), SETTINGS);
  });
});

test('history survives any damage to its stamp', async () => {
  const holds = async (data) => expectUsable(await openWith(inHistory(data)));
  await fc.assert(fc.asyncProperty(damaged(stamp), holds), SETTINGS);
});

test('history survives any URL', () => {
  allowConsole(/opens nothing|both have a path like/);
  const words = ['message', 'm', 'search', 'inbox', 'f', 'side', '__proto__', 'constructor'];
  const marks = [...'///??&&==#~%.', '%2F', '%E0', '["~Map",1]', '{"__proto__":{"a":1}}', '7'];
  const url = fc.string({ unit: fc.oneof(fc.constantFrom(...words, ...marks), fc.string()) });
  const files = { path: '/f/:a?/*b', params: { b: [Date], c: Boolean } };
  const nesting = { ...routes, files, inbox: { path: '/', stacks: { side: { files, m: true } } } };
  const options = fc.constantFrom({}, { routes: nesting }, { routes, mode: 'hash', base: '/m' });

  const holds = (url, options) => {
    const { history, stack } = open({ ...options, url: `/${url}` });
    expect(history.length).toBe(1);
    expect(names(stack)).not.toEqual([]);
    expectUsable(stack);
  };
  fc.assert(fc.property(url, options, holds), SETTINGS);
});
