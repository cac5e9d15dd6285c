import { createStack } from 'stackway/core';
import { memoryHistory, persist } from 'stackway/history';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { allowConsole, expectConsole } from '../support/console';
import { names, open, routes, screens, top, readLoosely } from './support';

function urlOf(options, name, params) {
  const { history, stack } = open(options);
  stack.push(name, params);
  return history.url;
}

/** The params that a URL gives `files` by that route, or `'missing'` if it opens nothing. */
function read(files, url) {
  allowConsole(/opens nothing/);
  const { name, params } = top(open({ routes: { files }, notFound: 'missing', url }).stack);
  return name === 'files' ? params : name;
}

const typed = (type) => ({ path: '/f', params: { v: type } });

describe('a param', () => {
  test.each([
    [Boolean, ['true', 'TRUE', '1', ''], true],
    [Boolean, ['false', 'False', '0'], false],
    [Number, ['-12.25', '-012.250'], -12.25],
    [Number, ['9007199254740991'], Number.MAX_SAFE_INTEGER],
    [Date, ['2030-01-02', '2030-01-02T00:00:00Z'], new Date('2030-01-02')],
    [String, ['7', '~"7"'], '7'],
    [String, ['~me'], '~me'],
    [String, ['a&v=b'], 'a'],
    [[String], ['a&v=b', '~["a","b"]'], ['a', 'b']],
    [[Number], ['~[1,null]'], [1, null]],
    [[Number], ['~null'], null],
    [z.string(), ['7', '~"7"'], '7'],
    [z.union([z.string(), z.number()]), ['~7'], 7],
    [z.object({ a: z.number() }), ['{"a":1}'], { a: 1 }],
  ])('of the type %o reads %j as %j', (type, texts, v) => {
    for (const text of texts) expect(read(typed(type), `/f?v=${text}`)).toStrictEqual({ v });
  });

  test.each([
    [Boolean, ['yes', 'untrue', 'truer', '10', '01', 'xfalse', '~1']],
    [Number, ['', '1e3', '0x10', '%201', '1%20', '1.', '.5', '-9007199254740992', '~"7"']],
    [Date, ['2030', '1/2/2030', 'x 2030-01-02', '2030-13-45', '2030-1-02', '2030-01-2', '7']],
    [String, ['~7']],
    [[Number], ['1&v=x', '~1', '~["1"]']],
    [z.number(), ['seven']],
  ])('of the type %o refuses each of %j', (type, texts) => {
    for (const text of texts)
      expect([text, read(typed(type), `/f?v=${text}`)]).toEqual([text, 'missing']);
  });

  test('is not read from a field that is named like a fixed part of the path', () => {
    expect(read('/f/:id', '/f/1?f=x')).toStrictEqual({ id: '1' });
  });

  test('that is not in the query is not in the params', () => {
    const params = { a: String, b: [Number], c: Boolean, d: z.string() };
    expect(read({ path: '/f', params }, '/f')).toStrictEqual({});
    expect(read(typed(z.string().optional()), '/f?v=~["~undefined"]')).toStrictEqual({});
  });

  test.each([
    [typed([String]), [], '/f?v=~[]'],
    [typed([String]), ['a'], '/f?v=a'],
    [typed([Date]), [new Date(0)], '/f?v=1970-01-01T00:00:00.000Z'],
    [typed([Number]), null, '/f?v=~null'],
    [typed(String), '', '/f?v='],
    [typed(String), '..', '/f?v=..'],
    [typed(String), '~null', '/f?v=~"~null"'],
    [typed(String), '\ud83d', '/f?v=~"\\ud83d"'],
    [typed(Number), 1e21, '/f?v=~1e+21'],
    [typed(z.array(z.number())), [1, 2], '/f?v=[1,2]'],
    ['/f/:v', '', '/f/~""'],
    ['/f/:v', '.', '/f/~"."'],
    ['/f/:v', '...', '/f/...'],
    ['/f/:v', '.a', '/f/.a'],
    ['/f/:v', 'a.', '/f/a.'],
    ['/f/*v', 'a//b', '/f/~"a//b"'],
    ['/f/*v', 'a/../b', '/f/~"a/../b"'],
    [{ path: '/f/:v', params: { v: [Number] } }, [1], '/f/1'],
    [{ path: '/f/:v', params: { v: [Number] } }, [1, 2], '/f/~[1,2]'],
    [{ path: '/f/*v', params: { v: [Number] } }, [], '/f'],
  ])('on the route %j writes %j as %s, and reads it back', (files, v, text) => {
    const url = urlOf({ routes: { files } }, 'files', { v });
    expect(decodeURIComponent(url)).toBe(text);
    expect(read(files, url)).toStrictEqual({ v });
  });

  test.each([
    [null, '/files?id=null'],
    ['1.0', '/files?id=1.0'],
    ['x7', '/files?id=x7'],
  ])('called id on the route true writes %j as %s, and reads it back', (id, text) => {
    const url = urlOf({ routes: { files: true } }, 'files', { id });
    expect([url, read(true, url)]).toStrictEqual([text, { id }]);
  });

  test('that does not fit its type is written plainly', () => {
    const urlFor = (type, v) => urlOf({ routes: { files: typed(type) } }, 'files', { v });
    expect([urlFor(Number, 'seven'), urlFor([String], 'a')]).toEqual(['/f?v=seven', '/f?v=a']);
  });

  test('that is undefined, undeclared or not storable is not written', () => {
    allowConsole(/can't be stored/);
    expect(
      urlOf({ params: { b: Number, c: Number } }, 'files', { a: undefined, b: () => {}, c: 1 }),
    ).toBe('/files?c=1');
    expect(urlOf({ routes: { files: typed(Number) } }, 'files', { v: 1, w: 2 })).toBe('/f?v=1');
    expect(urlOf({ routes: { files: '/f/*v' } }, 'files', {})).toBe('/f');
  });

  test('that is null picks the path that does without it', () => {
    const files = { path: ['/f/:v', '/all'], params: { v: Number } };
    expect(urlOf({ routes: { files } }, 'files', { v: null })).toBe('/all?v=%7Enull');
  });

  test('is kept out of a URL by its whole name only', () => {
    const kept = { monkey: 1, keys: 2, utm: 3, clid: 4 };
    const dropped = { children: 'a', utm_: 1, utm_source: 'b', fbclid: 1, gclid: 1, msclkid: 1 };
    expect(readLoosely(`/files?${new URLSearchParams({ ...kept, ...dropped })}`)).toEqual(kept);
  });

  test('called __proto__ is passed only as a plain value', () => {
    expect(Object.entries(readLoosely('/files?__proto__=a'))).toEqual([['__proto__', 'a']]);
  });

  test('that is given twice with no type takes the first', () => {
    expect(readLoosely('/files?v=1&v=2')).toEqual({ v: 1 });
  });
});

describe('matching', () => {
  const nameAt = (routes, url) => top(open({ routes, url }).stack).name;

  test('of two routes that are as specific, the first wins', () => {
    expectConsole(/"files" and "search" both have a path like/);
    expect(nameAt({ files: '/m/:a', search: '/m/:b' }, '/m/7')).toBe('files');
  });

  test.each([
    [{ files: '/m/:id', search: '/:kind/new' }, '/m/new'],
    [{ files: '/m', search: '/m/*rest' }, '/m'],
    [{ files: { path: '/m', stacks: { side: {} } }, search: '/m/:id' }, '/m/side'],
    [{ files: '/m/side', search: { path: '/:m', stacks: { side: {} } } }, '/m/side'],
    [{ files: { path: '/m', stacks: { side: { a: '/new' } } }, search: '/m/:id' }, '/m/new'],
    [{ files: '/m/new', search: { path: '/m', stacks: { side: { a: '/:id' } } } }, '/m/new'],
  ])('of %j the first wins %s, in either order', (table, url) => {
    expect(nameAt(table, url)).toBe('files');
    expect(nameAt(Object.fromEntries(Object.entries(table).reverse()), url)).toBe('files');
  });

  test('a fixed segment may be optional, or hold the marks of a param', () => {
    expect([read('/f/all?', '/f'), read('/f/all?', '/f/all')]).toEqual([{}, {}]);
    expect([read('/f/a:b', '/f/a:b'), read('/f/a:b', '/f/ac')]).toEqual([{}, 'missing']);
  });

  test('paths that differ only in where a slash is are both kept', () => {
    expect(read(['/ab/c', '/a/bc'], '/a/bc')).toEqual({});
  });

  test('a route that is switched off opens nothing', () => {
    expect(read(undefined, '/files')).toBe('missing');
  });

  test('with no routes, a name is matched exactly before it is matched in any case', () => {
    const setup = { screens: { ...screens, Files: () => null } };
    const nameFor = (url) => top(open({ url }, setup).stack).name;
    expect(['/Files', '/files', '/SIGNIN'].map(nameFor)).toEqual(['Files', 'files', 'signIn']);
  });

  test('an address may have 100 segments and 8,000 characters, and no more', () => {
    const deep = (count) => read('/f/*v', `/f${'/a'.repeat(count - 1)}`);
    const long = (length) => read('/f/*v', '/f/'.padEnd(length, 'a'));
    const isOpened = (params) => params !== 'missing';
    expect([deep(100), deep(101), long(8000), long(8001)].map(isOpened)).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(
      urlOf({ routes, params: { q: String } }, 'search', { q: 'a'.repeat(7990) }),
    ).toHaveLength(8000);
  });
});

describe('base', () => {
  test.each([
    ['/a/b/', '/a/b/message/7'],
    ['/café', '/caf%C3%A9/message/7'],
    ['/caf%C3%A9', '/caf%C3%A9/message/7'],
  ])('%s is written and read as %s', (base, url) => {
    expect(urlOf({ base, routes, url: url.replace('/message/7', '') }, 'message', { id: 7 })).toBe(
      url,
    );
    expect(names(open({ base, routes, url }).stack)).toEqual(['inbox', 'message']);
  });

  test.each([
    [{ base: '/app' }, '/app'],
    [{ base: '/app', mode: 'hash' }, '/#/app'],
    [{ mode: 'hash' }, '/#/'],
  ])('with %j the route / is %s', (options, url) => {
    const { history, stack } = open({ routes, ...options });
    stack.replace('search');
    expect(history.url).not.toBe(url);
    stack.replace('inbox');
    expect(history.url).toBe(url);
  });

  test('with none, the route / keeps its slash before a query', () => {
    const inbox = { path: '/', params: { page: Number } };
    expect(urlOf({ routes: { inbox } }, 'inbox', { page: 2 })).toBe('/?page=2');
  });

  test('another path of the same length is outside it', () => {
    const { stack } = open({ base: '/app', routes, notFound: 'missing', url: '/www/m/7' });
    expect(names(stack)).toEqual(['missing']);
  });

  test('may be followed by a query or a fragment', () => {
    for (const url of ['/app?a=1', '/app#top']) {
      const { history, stack } = open({ base: '/app', routes, notFound: 'missing', url });
      expect([names(stack), history.url]).toEqual([['inbox'], url]);
    }
  });

  test('alone gives its query to the top of initial, if that is the screen at /', () => {
    const options = { routes: { inbox: { path: '/', params: { page: Number } } }, url: '/?page=2' };
    const opened = (initial) =>
      open(options, { initial })
        .stack.getState()
        .entries.map(({ name, params }) => [name, params]);
    expect(opened(['files', 'search', 'inbox'])).toEqual([
      ['files', {}],
      ['search', {}],
      ['inbox', { page: 2 }],
    ]);
    expect(opened(['inbox', 'files'])).toEqual([
      ['inbox', {}],
      ['files', {}],
    ]);
    expect(opened([])).toEqual([['inbox', { page: 2 }]]);
  });

  test('alone is no deep link, so persist restores over it', () => {
    const text = JSON.stringify({ v: 1, stack: [{ key: 1, name: 'files', options: {} }] });
    const storage = { getItem: () => text, setItem() {}, removeItem() {} };
    const plugins = [memoryHistory({ routes }), persist({ key: 'mail', storage })];
    expect(names(createStack({ screens, initial: 'inbox', plugins }))).toEqual(['files']);
  });

  test('is the address of a stack in which nothing has a route', () => {
    const { history, stack } = open({ routes, url: '/search' });
    stack.reset('files');
    expect(history.url).toBe('/');
  });
});

describe('parents', () => {
  const opened = (routes, url, setup) => open({ routes, url }, setup).stack.getState().entries;

  test('end where a function gives none, or at a screen with no route', () => {
    const files = { path: '/f/:id', parent: 'signIn' };
    expect(opened({ files }, '/f/1').map(({ params }) => params)).toEqual([{}, { id: '1' }]);
    expect(opened({ files: { parent: () => undefined } }, '/files')).toHaveLength(1);
  });

  test('that are given with no params have parents in their turn', () => {
    const table = { files: { parent: () => ({ name: 'search' }) }, search: { parent: 'inbox' } };
    expect(opened(table, '/files')).toMatchObject([{ name: 'inbox' }, { name: 'search' }, {}]);
  });

  test('stop at 100 entries', () => {
    expect(opened({ files: { parent: () => ({ name: 'files' }) } }, '/files')).toHaveLength(100);
  });

  test("stand in for initial beneath a dialog, which otherwise gets initial's pages", () => {
    const setup = { initial: ['inbox', 'search', 'compose'] };
    const namesFor = (compose) => opened({ compose }, '/compose', setup).map(({ name }) => name);
    expect(namesFor({ parent: 'files' })).toEqual(['files', 'compose']);
    expect(namesFor(true)).toEqual(['inbox', 'search', 'compose']);
  });
});

describe('development says', () => {
  test.each([
    [{ routes }, '/m/eight', /"\/m\/eight" opens nothing: "eight" is no Number$/],
    [{ routes }, '/m/~null?', /opens nothing: "id" is null$/],
    [{ routes }, '/elsewhere', /opens nothing: no route fits it$/],
    [{ routes }, '/z'.repeat(101), /"(\/z){100}" opens nothing: it is too long$/],
    [{}, '/compose', /opens nothing: a dialog needs a route$/],
    [{}, '/outbox', /opens nothing: Unknown screen "outbox"/],
  ])('why a link opens nothing (%#)', (options, url, message) => {
    expectConsole(message);
    expect(names(open({ ...options, url }).stack)).toEqual(['inbox']);
  });

  test('which param a path lacks', () => {
    expectConsole(/path of "files" needs the param "folder", .* write `:folder\?`/);
    const files = ['/f/:id/:folder', '/g/:other'];
    expect(urlOf({ routes: { inbox: '/', files } }, 'files', { id: '1' })).toBe('/');
  });

  test('which path param needs a type', () => {
    expectConsole(/"page" of "files" is no string.*`params: { page: Number }`/);
    expect(urlOf({ routes: { files: '/f/:page' } }, 'files', { page: 2 })).toBe('/f/2');
  });

  test.each([
    [{ files: { parent: 'outbox' } }, /Unknown screen "outbox"/],
    [{ files: '/f/:' }, /Bad route for "files": a `:` or `\*` segment has no name/],
    [{ files: ['/f', '/f/a/*rest/b'] }, /Put it last/],
    [{ files: '/:children' }, /can't pass "children"/],
    [{ files: '/:ref' }, /can't pass "ref"/],
    [{ files: '/:dangerouslySetInnerHTML' }, /can't pass "dangerouslySetInnerHTML"/],
    [{ files: { params: { v: [Object] } } }, /"v" has no type/],
    [{ files: { parent: 'files' } }, /circle \(files, files\)/],
    [
      { files: { parent: 'inbox' }, inbox: { parent: 'search' }, search: { parent: 'inbox' } },
      /circle \(files, inbox, search, inbox\)/,
    ],
    [{ files: { stacks: { side: { tree: '/:key' } } } }, /Bad route for "tree"/],
  ])('what is wrong with the routes %j', (routes, message) => {
    expect(() => open({ routes })).toThrow(message);
  });

  test("nothing of mode: 'path', or of the names in nested routes", () => {
    const files = { stacks: { side: { leaf: { parent: 'tree' } } } };
    expect(urlOf({ mode: 'path', routes: { files } }, 'files')).toBe('/files');
  });
});

test('production checks no options, and says nothing', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const quiet = () => null;
  const table = { unknown: '/u', quiet: ['/q/:id', '/q/:a/:b'], search: true };
  const { history, stack } = open(
    { routes: table, url: '/hush' },
    { screens: { ...screens, quiet } },
  );
  stack.push('quiet', { onDone() {} });
  expect(history.url).toBe('/hush');
  stack.push('search', { q: 'x'.repeat(250_000) });
  expect([history.url, history.length]).toEqual(['/hush', 3]);

  const storage = () => {
    throw new Error('blocked');
  };
  createStack({ screens, plugins: [persist({ key: 'quiet', storage })] });
  await Promise.resolve();
});
