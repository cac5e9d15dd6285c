import { createStack } from 'stackway/core';
import { browserHistory } from 'stackway/history';
import { describe, expect, onTestFinished, test } from 'vitest';
import { allowConsole } from '../support/console';
import { after, fakeBrowser, pass, shown } from './fake-browser';
import { top } from './support';

const Screen = () => null;

describe.each(['path', 'hash'])('in %s mode, after a release', (mode) => {
  const url = (address) => (mode === 'hash' ? `/#${address}` : address);

  /** Walks to an order on one release, and gives a way to reload on another. */
  async function visitOrder() {
    allowConsole(/Unknown screen "order"/);
    const browser = fakeBrowser();
    let disconnect;
    onTestFinished(() => disconnect());
    async function load(changes) {
      disconnect?.();
      const routes = { list: '/', search: '/search', ...changes };
      const screens = Object.fromEntries(Object.keys(routes).map((name) => [name, Screen]));
      const plugin = browserHistory({ mode, routes });
      const connect = (stack) => void (disconnect = plugin.connect(stack));
      const stack = createStack({ screens, initial: 'list', plugins: [{ ...plugin, connect }] });
      await pass();
      return stack;
    }
    const stack = await load({ order: '/order/:id' });
    await after(() => stack.push('search'));
    await after(() => stack.push('order', { id: '7', from: 'search' }));
    return { browser, load };
  }

  test('that renames a screen, its address opens it over what lay beneath', async () => {
    const { browser, load } = await visitOrder();
    const stack = await load({ purchase: '/order/:id' });
    expect([shown(stack), top(stack).name]).toEqual(['list search 7', 'purchase']);
    expect(browser.url).toBe(url('/order/7'));
    await after(browser.back);
    expect([shown(stack), browser.url]).toEqual(['list search', url('/search')]);
  });

  test('that renames a screen, Forward opens it too', async () => {
    const { browser, load } = await visitOrder();
    await after(browser.back);
    const stack = await load({ purchase: '/order/:id' });
    await after(browser.forward);
    expect([top(stack).name, browser.url]).toEqual(['purchase', url('/order/7')]);
  });

  test("that changes a param's type, the screen gets the new one, and keeps its others", async () => {
    const { load } = await visitOrder();
    const stack = await load({ order: { path: '/order/:id', params: { id: Number } } });
    expect([shown(stack), top(stack).params]).toEqual(['list search 7', { id: 7, from: 'search' }]);
  });

  test('that renames a param, the screen gets the new name', async () => {
    allowConsole(/needs the param "number"/);
    const { browser, load } = await visitOrder();
    const stack = await load({ order: '/order/:number' });
    expect([top(stack).params.number, browser.url]).toEqual(['7', url('/order/7')]);
  });

  test('that moves a screen, the stack stays, at the new address', async () => {
    const { browser, load } = await visitOrder();
    const stack = await load({ order: '/orders/:id' });
    expect([shown(stack), browser.url]).toEqual(['list search 7', url('/orders/7')]);
  });
});
