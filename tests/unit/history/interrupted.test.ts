import { expect, test } from 'vitest';
import { deferred } from '../core/support';
import { after, pass, shown, visit } from './fake-browser';

test("a refused write's retry does not cut a slow traversal short", async () => {
  const { browser, stack } = await visit(1);
  browser.refuses = 'silently';
  await after(() => stack.push('message', { id: 2 }), 900);

  browser.refuses = undefined;
  browser.travelMs = 500;
  await after(() => stack.popToRoot(), 300);
  expect(browser.trail).toBe('/ [/message/1]');
  await pass(300);
  expect(browser.trail).toBe('[/] /message/1');
  expect(browser.trips).toEqual([-1]);
});

test('Forward while guards are asking about a reloaded stack is refused, and loses nothing', async () => {
  const { browser, reload } = await visit(2);
  await after(browser.back);
  const answer = deferred();
  const stack = await reload({ beforeNavigate: () => answer.promise });

  await after(browser.forward);
  await after(() => answer.resolve(true));
  expect(shown(stack)).toBe('inbox 1');
  expect(browser.trail).toBe('/ [/message/1] /message/2');

  await after(browser.forward);
  expect(shown(stack)).toBe('inbox 1 2');
});
