import { createStack } from 'stackway/core';
import { expect, test, vi } from 'vitest';
import { allowConsole } from '../support/console';
import { after, connected, fakeBrowser, pass, shown, visit } from './fake-browser';
import { names, open, routes, screens, tick } from './support';

test('a hash link is the first thing that a stack holds', () => {
  fakeBrowser({ url: '/#/message/7' });
  const beforeNavigate = vi.fn();
  const { stack } = connected({ mode: 'hash' }, { initial: 'search', beforeNavigate });
  expect(shown(stack)).toBe('inbox 7');
  expect(beforeNavigate.mock.calls.map(([{ to }]) => to.name)).toEqual(['message', 'inbox']);
});

test('Forward to a screen that no longer exists is refused', async () => {
  allowConsole(/was left out/);
  const { browser, reload } = await visit(1, { options: { routes: undefined } });
  await after(browser.back);
  const stack = await reload({ screens: { inbox: screens.inbox } });
  await after(browser.forward);
  expect([shown(stack), browser.trail]).toEqual(['inbox', '[/] /message?id=1']);
});

test("another stack's stored entry is left alone outside `base`", async () => {
  const earlier = await visit(2);
  const { state } = history;
  earlier.disconnect();
  const page = await visit(0, { browser: { url: '/app' }, options: { base: '/app' } });
  await after(() => history.pushState(state, '', '/elsewhere'));
  expect([shown(page.stack), page.browser.url]).toEqual(['inbox', '/elsewhere']);
});

test('a guard may read a memory history in the middle of Back', async () => {
  const seen = [];
  const beforeNavigate = ({ action }) => void (action === 'pop' && seen.push(history.url));
  const { history, stack } = open({ routes }, { beforeNavigate });
  stack.push('search');
  await tick();
  history.back();
  expect([seen, names(stack), history.url]).toEqual([['/'], ['inbox'], '/']);
});

test('a memory history follows Back into the entries of a stack too large to restore', async () => {
  allowConsole(/over 250,000|over 8,000/);
  const { history, stack, reload } = open({ routes });
  stack.push('search');
  await tick();
  const many = Array.from({ length: 2500 }, (_, id) => ({
    name: 'message',
    params: { id, a: 'x'.repeat(50) },
  }));
  stack.reset([...stack.getState().entries, ...many]);
  await tick();
  const reloaded = reload();
  await tick();
  history.go(2 - history.length);
  expect(names(reloaded)).toEqual(['inbox', 'search']);
});

test('a covered entry with a bad transition throws as it is made', () => {
  const stack = createStack({ screens, initial: 'inbox' });
  const options = { transition: { duration: -1, back: 'fade' } };
  expect(() => stack.reset([{ name: 'search', options }, 'files'])).toThrow(/Bad duration/);
});

test('production gives no warning of a broken link, or of a shared key', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const warn = vi.spyOn(console, 'warn');
  const browser = fakeBrowser({ url: '/message/never-a-number' });
  const pages = [connected(), connected()];
  await pass();
  pages[0].stack.push('search');
  await pass();
  expect([browser.url, warn.mock.calls]).toEqual(['/search', []]);
});
