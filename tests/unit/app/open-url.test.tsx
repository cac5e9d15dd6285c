import { fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useLayoutEffect, useSyncExternalStore } from 'react';
import { createStack, defineScreen, lazyScreen, useStack } from 'stackway';
import { browserHistory, memoryHistory } from 'stackway/history';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fakeBrowser, pass } from '../history/fake-browser';
import { expectConsole } from '../support/console';
import { at, Checkout, deferred, names, Page, pages, peek, pressTab } from './support';
import { routes, run, showShop, shown, signInGuard, stackError, tabs } from './support';

describe('openUrl', () => {
  test('pushes at each level, or goes back to what is there', async () => {
    const { root, history } = await showShop();
    await run(() => root.openUrl('/shop/1'));
    await run(() => root.openUrl('/shop/2'));
    await run(() => root.openUrl('/checkout/pay#card'));
    expect([names(root), names(at.pay), history.url]).toEqual([
      'home checkout',
      'address pay',
      '/checkout/pay#card',
    ]);
    await run(() => root.openUrl('/shop/1'));
    expect([names(root), names(at.catalog), history.url]).toEqual([
      'home',
      'catalog product',
      '/shop/1',
    ]);
  });

  test('to a screen with tabs leaves them, and the address, as they are', async () => {
    const { root, history } = await showShop();
    await run(() => root.openUrl('/saved/1'));
    await run(() => root.openUrl('/'));
    expect([shown(), history.url]).toEqual([['item 1'], '/saved/1']);
  });

  test('closes dialogs at every level', async () => {
    const { root } = await showShop();
    await run(() => (at.catalog.push('options'), root.push('confirm')));
    await run(() => at.confirm.openUrl('/cart'));
    expect([names(root), names(at.catalog)]).toEqual(['home cart', 'catalog']);
  });

  test('asks leave guards, and passes them by force', async () => {
    const { root } = await showShop({ screens: { cart: <Page guard={() => false} /> } });
    await run(() => root.push('cart'));
    const move = await run(() => root.openUrl('/saved/1'));
    expect([await move.finished, shown()]).toEqual([false, ['cart']]);
    await run(() => root.openUrl('/saved/1', { force: true }));
    expect(shown()).toEqual(['item 1']);
  });

  test("with `replace` takes out the caller's entry, and once that has left moves nothing", async () => {
    const { root } = await showShop();
    await run(() => at.catalog.push('product', { id: 1 }));
    await run(() => at.product.openUrl('/cart', { replace: true }));
    expect([names(root), names(at.catalog)]).toEqual(['home cart', 'catalog']);
    await run(() =>
      ['/settings', '/saved'].map((href) => at.cart.openUrl(href, { replace: true })),
    );
    expect(names(root)).toBe('home settings');
  });

  test('finds an entry by its address, whatever else its params hold', async () => {
    const screens = pages('home', 'search');
    const search = { path: '/search', params: { tags: [String], since: Date } };
    const history = memoryHistory({ routes: { search } });
    const stack = createStack({ screens, initial: 'home', plugins: [history] });
    stack.push('search', { tags: ['a', 'b'], since: new Date(0), draft: 'x' });
    const href = history.url;
    stack.push('home');
    stack.openUrl(href);
    expect(names(stack)).toBe('home search');
    stack.openUrl('/');
    expect(names(stack)).toBe('home');
  });

  test('opens in a stack that is still loading', async () => {
    const loading = deferred();
    const { root, history } = await showShop({
      screens: { checkout: lazyScreen(() => loading.promise) },
    });
    await run(() => root.push('checkout'));
    const move = await run(() => root.openUrl('/checkout/pay?ref=mail'));
    expect(await peek(move.finished)).toBe(true);
    await run(() => loading.resolve(Checkout));
    expect([names(at.pay), history.url]).toEqual(['address pay', '/checkout/pay?ref=mail']);
  });

  const foreign = [
    'https://evil.test/cart',
    '//evil.test/cart',
    '/\\evil.test/cart',
    '\t//evil.test/cart',
    '/.//cart',
    'javascript:alert(1)',
    'blob:http://shop.test/cart',
    'https://shop.test/cart',
    'http://shop.test:81/cart',
    '',
    ' ',
    null,
    undefined,
    7,
    { toString: () => '/cart' },
    `/cart?${'x'.repeat(8000)}`,
  ];
  test.each(foreign.map((href) => [href]))(
    "takes the fallback for what is not the app's (%#)",
    async (href) => {
      const { root } = await showShop({
        history: { url: 'http://shop.test/', notFound: 'missing' },
      });
      const move = await run(() => root.openUrl(href));
      expect([await move.finished, names(root)]).toEqual([false, 'home']);
      await run(() => root.openUrl(href, { fallback: '/settings' }));
      expect(names(root)).toBe('home settings');
    },
  );

  test('takes a whole URL of its own origin, and a fallback without `base`', async () => {
    const { root, history } = await showShop({
      history: { base: '/app', url: 'https://shop.test/app' },
    });
    await run(() => root.openUrl('https://shop.test/app/cart'));
    expect(history.url).toBe('/app/cart');
    await run(() => root.openUrl('/cart', { fallback: '/' }));
    expect(names(root)).toBe('home');
  });

  test.each(['/nope', '/shop/abc', '/saved/0', '/%'])(
    '%s, which fits no route, opens the fallback, `notFound` or nothing',
    async (href) => {
      expectConsole(/opens nothing/);
      const item = defineScreen(Page, { validate: z.object({ id: z.number().positive() }) });
      const setup = {
        tabs: { tabs: { ...tabs, saved: { ...tabs.saved, screens: { list: Page, item } } } },
      };
      const bare = await showShop(setup);
      expect(await (await run(() => bare.root.openUrl(href))).finished).toBe(false);
      bare.view.unmount();

      const { root, history } = await showShop({ ...setup, history: { notFound: 'missing' } });
      await run(() => root.openUrl(href, { fallback: '/cart' }));
      await run(() => root.openUrl(href));
      expect([names(root), history.url]).toEqual(['home cart missing', href]);
    },
  );

  test('in hash mode takes a fragment, a bare path and a whole URL', async () => {
    const { root, history } = await showShop({
      history: { mode: 'hash', url: 'https://shop.test/index.html' },
    });
    for (const href of [
      '#/shop/1',
      '/shop/2',
      'https://shop.test/index.html#/shop/3',
      '/other.html#/shop/4',
    ]) {
      await run(() => root.openUrl(href));
    }
    expect([at.catalog.depth, history.url]).toEqual([4, '/index.html#/shop/3']);
  });

  test('throws without a history plugin', async () => {
    const { root } = await showShop({ history: null });
    expect(() => root.openUrl('/cart')).toThrow(stackError('invalid-option', /history plugin/));
  });
});

describe('onPageView', () => {
  async function watch({ history = {}, ...setup } = {}) {
    const seen = [];
    const app = await showShop({
      ...setup,
      history: { ...history, onPageView: ({ href }) => seen.push(href) },
    });
    return { ...app, seen };
  }

  test('tells of each new address once', async () => {
    const { root, history, seen } = await watch();
    await run(() => at.catalog.push('product', { id: 1 }));
    await run(() => at.product.push('options'));
    await run(() => at.options.dismiss());
    await pressTab('Saved');
    await run(() => root.openUrl('/checkout/pay?ref=mail'));
    await run(() => history.go(-2));
    expect(seen).toEqual(['/', '/shop/1', '/saved', '/checkout/pay?ref=mail', '/saved']);
  });

  test.each([useEffect, useLayoutEffect])(
    'passes over a screen that redirects as it mounts (%#)',
    async (useMount) => {
      function Cart() {
        const { replace } = useStack();
        useMount(() => void replace('settings'), [replace]);
        return null;
      }
      const first = await watch({ screens: { cart: Cart }, history: { url: '/cart' } });
      expect(first.seen).toEqual(['/settings']);
      first.view.unmount();
      const { root, seen } = await watch({ screens: { cart: Cart } });
      await run(() => root.push('cart'));
      expect(seen).toEqual(['/', '/settings']);
    },
  );

  test.each([signInGuard, (user) => async (to) => signInGuard(user)(to)])(
    'passes over a link that a guard redirects (%#)',
    async (guard) => {
      const { seen } = await watch({ guard, history: { url: '/account/billing/7' } });
      expect(seen).toEqual(['/sign-in?next=%2Faccount%2Fbilling%2F7']);
    },
  );

  test('gives the innermost screen, after the address and title are written', async () => {
    const browser = fakeBrowser({ url: '/shop/7?utm_source=mail' });
    const product = defineScreen(Page, { title: ({ id }) => `No. ${id}` });
    const shop = { ...tabs.shop, screens: { catalog: Page, product } };
    const onPageView = vi.fn(() => `${browser.url} ${document.title}`);
    const plugin = browserHistory({ routes, onPageView, title: (title) => `${title} · Shop` });
    await showShop({ plugin, tabs: { tabs: { shop } } });
    await run(() => at.product.push('product', { id: 8 }));
    await pass();
    expect(onPageView.mock.calls.flat()).toEqual([
      {
        href: '/shop/7?utm_source=mail',
        title: 'No. 7 · Shop',
        name: 'product',
        params: { id: 7 },
      },
      { href: '/shop/8', title: 'No. 8 · Shop', name: 'product', params: { id: 8 } },
    ]);
    expect(onPageView).toHaveLastReturnedWith('/shop/8 No. 8 · Shop');
  });

  test('passes over the tab that a move crosses once a leave guard has answered', async () => {
    const answer = deferred();
    const { root, seen } = await watch({
      screens: { cart: <Page guard={() => answer.promise} /> },
    });
    await run(() => root.push('cart'));
    await run(() => at.cart.push('item', { id: 4 }));
    await run(() => answer.resolve(true));
    expect(seen).toEqual(['/', '/cart', '/saved/4']);
  });

  test('in state mode goes by the routes', async () => {
    const { root, seen } = await watch({ history: { mode: 'state' } });
    await run(() => root.push('cart'));
    expect(seen).toEqual(['/shop', '/cart']);
  });

  test('needs no React, and a callback that throws is reported', async () => {
    expectConsole(/broken/);
    const onPageView = vi.fn(() => {
      throw new Error('broken');
    });
    const history = memoryHistory({ onPageView });
    const stack = createStack({ screens: pages('a', 'b'), initial: 'a', plugins: [history] });
    await run(() => {});
    await run(() => stack.push('b'));
    expect([onPageView.mock.calls.map(([{ name }]) => name), history.url]).toEqual([
      ['a', 'b'],
      '/b',
    ]);
  });
});

describe('links', () => {
  /** Whether the stack took the click. */
  async function click(attributes, { event = {}, history = {} } = {}) {
    const { root } = await showShop({ history: { links: true, ...history } });
    render(
      <a {...attributes}>
        <b>Link</b>
      </a>,
    );
    let isTaken;
    const last = (click) => ((isTaken = click.defaultPrevented), click.preventDefault());
    addEventListener('click', last, { once: true });
    await run(() => fireEvent.click(screen.getByText('Link'), event));
    return [isTaken, names(root)];
  }

  test.each([
    [{ href: '/cart' }, {}],
    [{ href: 'cart?ref=1#top', target: '_self' }, {}],
    [{ href: '#/cart' }, { history: { mode: 'hash' } }],
    [{ href: '/cart' }, { history: { mode: 'state' } }],
  ])('%o goes through openUrl with %o', async (attributes, setup) => {
    expect(await click(attributes, setup)).toEqual([true, 'home cart']);
  });

  test.each([
    [{ href: '/cart' }, { event: { metaKey: true } }],
    [{ href: '/cart' }, { event: { button: 1 } }],
    [{ href: '/cart' }, { history: { links: false } }],
    [{ href: '/cart' }, { history: { mode: 'hash' } }],
    [{ href: '/cart', target: '_blank' }, {}],
    [{ href: '/cart', download: '' }, {}],
    [{ href: '#reviews' }, {}],
    [{ href: '/shop#reviews' }, { history: { url: '/shop' } }],
    [{ href: '/terms.pdf' }, { history: { notFound: 'missing' } }],
    [{ href: 'https://example.com/cart' }, {}],
    [{ href: 'mailto:shop@example.com' }, {}],
  ])("%o stays the browser's with %o", async (attributes, setup) => {
    expect(await click(attributes, setup)).toEqual([false, 'home']);
  });

  test('of two apps on a page, the one that holds the anchor takes it', async () => {
    const first = await showShop({ history: { links: true } });
    const screens = { home: <a href="/cart">Link</a> };
    const second = await showShop({ history: { links: true }, screens });
    await run(() => fireEvent.click(screen.getByText('Link')));
    expect([names(first.root), names(second.root)]).toEqual(['home', 'home cart']);
  });

  test('a click that the app has prevented moves nothing', async () => {
    const onClick = (event) => event.preventDefault();
    expect(await click({ href: '/cart', onClick })).toEqual([true, 'home']);
  });
});

test('a memory history can be subscribed to', async () => {
  const { root, history } = await showShop();
  const Bar = () => <output>{useSyncExternalStore(history.subscribe, () => history.url)}</output>;
  render(<Bar />);
  const listener = vi.fn();
  const stop = history.subscribe(listener);
  await run(() => root.push('cart'));
  expect(screen.getByRole('status')).toHaveTextContent('/cart');
  await run(() => history.back());
  stop();
  await run(() => history.forward());
  expect(listener.mock.calls).toEqual([['/cart'], ['/']]);
});
