import { defineScreen } from 'stackway';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { allowConsole, expectConsole } from '../support/console';
import { names, open, routes, screens, top, readLoosely } from './support';

function urlOf(options, name, params) {
  const { history, stack } = open(options);
  stack.push(name, params);
  return history.url;
}

const opened = (options, url, setup) => {
  const { name, params } = top(open({ ...options, url }, setup).stack);
  return [name, params];
};

test('with no routes a page is /<name>, with its id and the params that are listed', () => {
  const options = { params: { q: String, code: String, tags: [String], all: Boolean } };
  const params = { id: 7, q: 'a b', code: '007', tags: ['x'], all: false };
  const url = urlOf(options, 'message', params);
  expect(url).toBe('/message?id=7&q=a+b&code=007&tags=x&all=false');
  expect(opened(options, url)).toEqual(['message', params]);
});

test.each([
  '/message/7',
  '/m/7',
  '/MESSAGE/7/',
  '//message//7',
  '/message/7?utm_source=mail&id=8&admin=true',
  '/message/7#reply',
])('%s opens message 7 over its parent, and stays as typed', (url) => {
  const { history, stack } = open({ routes, url });
  expect([names(stack), top(stack).params]).toEqual([['inbox', 'message'], { id: 7 }]);
  stack.push('search');
  stack.pop();
  expect(history.url).toBe(url);
});

test('a request URL may have an origin', () => {
  expect(opened({ routes }, 'https://mail.example/m/7')).toEqual(['message', { id: 7 }]);
});

test.each([
  '/nowhere',
  '/files',
  '/constructor',
  '/__proto__',
  '/message/seven',
  '/message/%E0%A4%A',
  '/message/1234567890123456789',
  '/message/~null',
  '/message/~%7B%7D',
  '/message/7/more',
  `/search?q=${'x'.repeat(8000)}`,
])('a broken address stays in the bar and shows notFound (%#)', (url) => {
  expectConsole(/opens nothing/);
  const { history, stack } = open({ routes, notFound: 'missing', url });
  expect([history.url, names(stack)]).toEqual([url, ['missing']]);
  stack.replace('inbox');
  expect(history.url).toBe('/');
});

test('without notFound a broken address shows initial', () => {
  expectConsole(/"\/gone" opens nothing/);
  const { history, stack } = open({ url: '/gone' });
  expect([history.url, names(stack)]).toEqual(['/gone', ['inbox']]);
});

test('a deep link cannot get round validate', () => {
  expectConsole(/Bad params for "message" \(id/);
  const message = defineScreen(() => null, { validate: z.object({ id: z.number().positive() }) });
  const setup = { screens: { ...screens, message } };
  expect(opened({ routes, notFound: 'missing' }, '/m/-1', setup)).toEqual(['missing', {}]);
});

test('a URL passes no children, markup, React prop, prototype or tracking param', () => {
  const query = new URLSearchParams({
    children: 'hello',
    dangerouslySetInnerHTML: '{"__html":"<b>"}',
    ref: 'newsletter',
    key: '1',
    ['__proto__']: '{"children":"hello"}',
    utm_medium: 'mail',
    gclid: '1',
    constructor: 'text',
  });
  const params = readLoosely(`/Search?${query}`);
  expect(Object.entries(params)).toEqual([['constructor', 'text']]);
});

test('base alone shows initial, with its params and the query of its route', () => {
  const options = { base: '/app/', routes: { inbox: { path: '/', params: { page: Number } } } };
  const setup = { initial: { name: 'inbox', params: { folder: 'all' } } };
  expect(opened(options, '/app', setup)).toEqual(['inbox', { folder: 'all' }]);
  expect(opened(options, '/App/?page=2', setup)).toEqual(['inbox', { folder: 'all', page: 2 }]);
  expect(urlOf(options, 'inbox', { page: 3 })).toBe('/app?page=3');
});

test('an address that only starts like base is outside it', () => {
  const options = { base: '/app', routes, notFound: 'missing' };
  expect(opened(options, '/apple/m/7')).toEqual(['missing', {}]);
});

test('hash mode keeps the address in the fragment', () => {
  const options = { mode: 'hash', routes, url: '/index.html?v=2' };
  expect(urlOf(options, 'message', { id: 7 })).toBe('/index.html?v=2#/message/7');
  expect(opened(options, '/search#/m/7')).toEqual(['message', { id: 7 }]);
  expect(opened(options, '/search#section')).toEqual(['inbox', {}]);
});

test('the most specific route wins, in any order', () => {
  const table = { files: '/m/*rest', message: '/m/:id', search: '/m/new', inbox: '/m' };
  for (const routes of [table, Object.fromEntries(Object.entries(table).reverse())]) {
    const found = ['/m', '/m/new', '/m/7', '/m/7/8'].map((url) => opened({ routes }, url)[0]);
    expect(found).toEqual(['inbox', 'search', 'message', 'files']);
  }
});

test.each([
  [{ path: '/:lang?/f/:a?/:b?' }, {}, '/f'],
  [{ path: '/:lang?/f/:a?/:b?' }, { lang: 'de', a: 'x' }, '/de/f/x'],
  [{ path: '/:lang?/f/:a?/:b?' }, { b: 'y' }, '/f?b=y'],
  [{ path: ['/f/:id', '/all'] }, {}, '/all'],
  [{ path: '/f/*at' }, { at: 'a b/c.txt' }, '/f/a%20b/c.txt'],
  [{ path: '/f/*at' }, { at: '' }, '/f'],
  [{ path: '/f/*at', params: { at: [String] } }, { at: ['a/b', 'c'] }, '/f/a%2Fb/c'],
  [{ path: '/f/:id' }, { id: '..' }, '/f/~%22..%22'],
  [{ params: { n: [Number], on: Boolean } }, { n: [1, 2], on: false }, '/files?n=1&n=2&on=false'],
  [{ params: { n: Number } }, { n: null }, '/files?n=%7Enull'],
  [{ params: { at: Date } }, { at: new Date(0) }, '/files?at=1970-01-01T00%3A00%3A00.000Z'],
  [{ path: '/f/:id', params: { id: z.string() } }, { id: '7' }, '/f/7'],
  [{ path: '/f/:id', params: { id: z.number() } }, { id: 7 }, '/f/7'],
])('the route %j writes %j as %s, and reads it back', (files, params, url) => {
  expect(urlOf({ routes: { files } }, 'files', params)).toBe(url);
  expect(opened({ routes: { files } }, url)).toEqual(['files', params]);
});

test('a screen whose URL would be too long keeps the address beneath it', () => {
  expectConsole(/URL of "search" is over 8,000 characters/);
  expect(urlOf({ routes, params: { q: String } }, 'search', { q: 'x'.repeat(8000) })).toBe('/');
});

test('a parent gets the params that its route declares, or those that a function gives', () => {
  const files = { path: '/m/:id/files/:file', params: { id: Number }, parent: 'message' };
  const search = {
    path: '/s/:q',
    parent: ({ q }) => ({ name: 'files', params: { id: 1, file: q } }),
  };
  const { stack } = open({ routes: { ...routes, files, search }, url: '/s/a' });
  expect(stack.getState().entries.map(({ name, params }) => [name, params])).toEqual([
    ['inbox', {}],
    ['message', { id: 1 }],
    ['files', { id: 1, file: 'a' }],
    ['search', { q: 'a' }],
  ]);
});

test('a dialog has no address without a route of its own, and opens over initial with one', () => {
  allowConsole(/a dialog needs a route/);
  expect(urlOf({ url: '/search' }, 'compose')).toBe('/search');
  expect(names(open({ url: '/compose' }).stack)).toEqual(['inbox']);
  const { stack } = open({ routes: { compose: '/new' }, url: '/new' });
  expect([names(stack), stack.getState().pageCount]).toEqual([['inbox', 'compose'], 1]);
});

test.each([
  [{ routes: { mesage: '/m' } }, 'unknown-screen', /"mesage"/],
  [{ notFound: 'lost' }, 'unknown-screen', /"lost"/],
  [{ mode: 'query' }, 'invalid-option', /"query"/],
  [{ routes: { files: '/*rest/x' } }, 'invalid-route', /Put it last/],
  [{ routes: { files: '/:key' } }, 'invalid-route', /can't pass "key"/],
  [{ routes: { files: { params: { n: Array } } } }, 'invalid-route', /"n" has no type/],
  [
    { routes: { files: { parent: 'inbox' }, inbox: { parent: 'files' } } },
    'invalid-route',
    /circle/,
  ],
])('the mistake %j throws a StackError', (options, code, message) => {
  expect(() => open(options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});
