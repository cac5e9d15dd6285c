import { screen } from '@testing-library/react';
import { defineScreen, StackLink } from 'stackway';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { allowConsole } from '../support/console';
import { after, Form, openApp, pageHistory, probes, seen } from './support';

const withOptions = (options) => () => pageHistory(options);

describe.each([
  ['with no routes', {}],
  ['with a route of true', { routes: { a: '/', b: true, c: true } }],
])('%s', (_, options) => {
  test('a param other than id stays out of the address, and survives a reload', async () => {
    const page = await openApp({ plugin: withOptions(options) });
    await page.push('b', { id: 7 });
    await page.push('c', { id: 8, email: 'ada@example.com' });
    expect(page.browser.trail).toBe('/ /b?id=7 [/b?id=7]');
    await page.reload();
    expect([seen(), page.params()]).toEqual(['a b c', { id: 8, email: 'ada@example.com' }]);
  });

  test('a link passes in id and no other param', async () => {
    allowConsole(/endpoint/);
    const page = await openApp({ url: '/b?id=7&endpoint=/other', plugin: withOptions(options) });
    expect(page.params()).toEqual({ id: 7 });
  });

  test('the params option adds params to the address, with their types', async () => {
    const params = { q: String, page: Number, tags: [String] };
    const page = await openApp({ plugin: withOptions({ ...options, params }) });
    await page.push('b', { q: '42', page: 2, tags: ['new'] });
    expect(page.browser.url).toBe('/b?q=42&page=2&tags=new');
    await page.visit(page.browser.url);
    expect(page.params()).toEqual({ q: '42', page: 2, tags: ['new'] });
  });
});

test('one unlisted param keeps the listed ones out of the address too', async () => {
  const page = await openApp({ plugin: withOptions({ params: { q: String } }) });
  await page.push('b', { q: 'shoes', note: 'private' });
  expect(page.browser.trail).toBe('/ [/]');
});

test.each([
  ['hash mode', { mode: 'hash' }, (page) => page.push('b', { note: 'private' })],
  ['a replace', {}, (page) => after(() => page.stack.replace('b', { note: 'private' }))],
  [
    'setParams',
    {},
    async (page) => {
      await page.push('b', { id: 7 });
      await after(() => probes.b.setParams({ note: 'private' }));
    },
  ],
  [
    'a nested stack',
    {},
    async (page) => {
      await page.push('host');
      await after(() => probes.one.stack.push('two', { note: 'private' }));
    },
  ],
  [
    'a tab',
    {},
    async (page) => {
      await page.push('tabs');
      await after(() => probes.inbox.stack.push('message', { note: 'private' }));
    },
  ],
])('an unlisted param is stored, and in no address, with %s', async (_, options, pass) => {
  const page = await openApp({ plugin: withOptions(options) });
  await pass(page);
  expect(page.browser.trail).not.toContain('private');
  expect(page.stored()).toContain('private');
});

test('neither href nor a StackLink shows an unlisted param', async () => {
  const link = (
    <StackLink to="b" params={{ note: 'private' }}>
      Review
    </StackLink>
  );
  const page = await openApp({ screens: { a: link } });
  expect(page.stack.href('b', { id: 7 })).toBe('/b?id=7');
  expect(page.stack.href('b', { note: 'private' })).toBeUndefined();
  expect(screen.getByText('Review')).not.toHaveAttribute('href');
});

test('openUrl passes in no unlisted param', async () => {
  allowConsole(/endpoint/);
  const page = await openApp();
  await after(() => page.stack.openUrl('/b?id=7&endpoint=/other'));
  expect(page.params()).toEqual({ id: 7 });
});

test('a link passes in the params that validate lists, and a push does not show them', async () => {
  allowConsole(/endpoint/);
  const b = defineScreen(Form, { validate: z.object({ token: z.string() }) });
  const page = await openApp({ url: '/b?token=abc&endpoint=/other', screens: { b } });
  expect(page.params()).toEqual({ token: 'abc' });
  await page.push('b', { token: 'private' });
  expect(page.browser.trail).not.toContain('private');
});

test('a route still shows the params that it declares', async () => {
  const routes = { a: '/', b: { path: '/search', params: { q: String } } };
  const page = await openApp({ plugin: withOptions({ routes }) });
  await page.push('b', { q: 'shoes' });
  expect(page.browser.url).toBe('/search?q=shoes');
});
