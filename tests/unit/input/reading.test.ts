import { createStack } from 'stackway/core';
import { memoryHistory, persist } from 'stackway/history';
import { describe, expect, test } from 'vitest';
import { names, open, screens, tick, top } from '../history/support';
import { allowConsole, expectConsole } from '../support/console';

describe('a Date param', () => {
  const routes = { search: { path: '/on/:day', params: { day: Date } } };

  test.each([
    '2030-02-31',
    '2030-02-29',
    '2030-04-31T10:00:00Z',
    '2030-01-02 or so',
    '2030-01-01T25:00',
  ])('refuses %s', (day) => {
    expectConsole(/opens nothing.*is no Date/);
    expect(names(open({ routes, url: `/on/${day}` }).stack)).toEqual(['inbox']);
  });

  test.each(['2032-02-29', '2030-01-31T23:30:00-05:00'])('takes %s', (day) => {
    expect(top(open({ routes, url: `/on/${day}` }).stack).params.day).toEqual(new Date(day));
  });
});

describe('a path', () => {
  test.each(['/a/:id.json', '/a/:id(\\d+)', '/a/:from-:to', '/a/:ids+', '/a/:rest*'])(
    "in another router's syntax, %s, is refused",
    (search) => expect(() => open({ routes: { search } })).toThrow(/is no param.*whole segment/),
  );

  test.each(['/a/[id]', '/a/{id}', '/a/$id', '/a/file-:id', '/a?q=1'])(
    'with %s is warned of as fixed text',
    (search) => {
      expectConsole(/is fixed text/);
      expect(names(open({ routes: { search } }).stack)).toEqual(['inbox']);
    },
  );

  test.each([
    { search: '/twin', files: '/Twin/' },
    { search: '/pair/:a', files: ['/files', '/pair/:b'] },
    { inbox: { path: '/', stacks: { one: { a: '/both' }, two: { b: '/both' } } } },
  ])('that two routes share is warned of (%#)', (routes) => {
    expectConsole(/both have a path like/);
    expect(names(open({ routes }).stack)).toEqual(['inbox']);
  });

  test.each(['@ada', 'a:b', 'a,b;c=d', '$5+tax&tip'])(
    'holds %s as it is, and opens in both forms',
    (id) => {
      const routes = { message: '/:id' };
      expect(open({ routes }).stack.href('message', { id })).toBe(`/${id}`);
      for (const url of [`/${id}`, `/${encodeURIComponent(id)}`]) {
        expect(top(open({ routes, url }).stack).params).toEqual({ id });
      }
    },
  );
});

describe.each([
  ['history', () => memoryHistory()],
  ['persist', () => persist({ key: `${expect.getState().currentTestName}` })],
])('with %s, a stack that was emptied', (_, plugin) => {
  test.each([
    [
      ['inbox', 'search'],
      ['inbox', 'search'],
    ],
    [['inbox', 'compose'], ['inbox']],
    [['compose'], []],
  ])('reloads %j as %j', async (initial, expected) => {
    const plugins = [plugin()];
    createStack({ screens, initial, plugins }).reset([]);
    await tick();
    expect(names(createStack({ screens, initial, plugins }))).toEqual(expected);
  });
});

describe('the work of storing', () => {
  /** An object that counts how often it is read. */
  const counted = (count, rest = {}) => ({
    get text() {
      count.reads++;
      return 'Row';
    },
    ...rest,
  });

  test('ends at once in a param that refers to itself', async () => {
    allowConsole(/stored|restore/);
    const count = { reads: 0 };
    const table = { rows: Array.from({ length: 100 }, () => counted(count)) };
    table.self = table;
    open({ routes: {} }).stack.push('search', { table });
    await tick();
    expect(count.reads).toBeLessThan(100 * 20);
  });

  test('is bounded for a param whose parts are shared', async () => {
    allowConsole(/stored|restore/);
    const count = { reads: 0 };
    let tree = counted(count);
    for (let depth = 0; depth < 22; depth++) tree = [tree, tree];
    open({ routes: {} }).stack.push('search', { tree });
    await tick();
    expect(count.reads).toBeLessThan(1_000_000);
  });

  test('is not done again for each browser entry of a long reset', async () => {
    const count = { reads: 0 };
    const { stack, history } = open({ routes: {} });
    stack.reset(
      Array.from({ length: 200 }, () => ({ name: 'search', params: { row: counted(count) } })),
    );
    await tick();
    expect(history.length).toBeGreaterThan(30);
    expect(count.reads).toBeLessThan(200 * 10);
  });
});
