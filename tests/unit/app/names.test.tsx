import { render, screen } from '@testing-library/react';
import { useLayoutEffect } from 'react';
import {
  createStack,
  defineScreen,
  lazyScreen,
  StackLink,
  StackOutlet,
  StackProvider,
} from 'stackway';
import { StackTabs, useStack } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { renderHost } from '../nesting/support';
import { at, Checkout, deferred, names, Page, pages, peek, press, pressTab } from './support';
import { renders, run, selected, showShop, shown, stackError, tabs } from './support';

describe.each([
  ['with history', {}],
  ['with no plugin', { history: null }],
])('a name finds its stack, %s', (_, setup) => {
  test('around the caller, and its result comes back', async () => {
    const { root } = await showShop(setup);
    const move = await run(() => at.catalog.push('cart'));
    expect([names(root), move.id]).toEqual(['home cart', at.cart.id]);
    await run(() => at.cart.close('paid'));
    expect(await move.result).toBe('paid');
  });

  test('in a tab that has yet to mount, in the same tick', async () => {
    await showShop(setup);
    const move = await run(() => {
      const made = at.catalog.push('item', { id: 3 });
      expect(made.id).toBe('#2');
      return made;
    });
    expect([selected(), shown(), names(at.item)]).toEqual(['Saved', ['item 3'], 'list item']);
    await run(() => at.item.close('kept'));
    expect([await move.finished, await move.result]).toEqual([true, 'kept']);
  });

  test('in a tab under a page, which is popped', async () => {
    const { root } = await showShop(setup);
    await run(() => root.push('cart'));
    await run(() => at.cart.push('product', { id: 1 }));
    expect([names(root), shown()]).toEqual(['home', ['product 1']]);
  });

  test('a tab out of view goes back to an entry that it has', async () => {
    await showShop(setup);
    await run(() => at.catalog.push('item', { id: 3 }));
    await pressTab('Shop');
    const move = await run(() => at.catalog.push('list'));
    expect([shown(), names(at.list), await move.finished]).toEqual([['list'], 'list', true]);
  });

  test('`navigate`, `popTo` and `reset` act on the stack that has the name', async () => {
    const { root } = await showShop(setup);
    await run(() => (root.push('cart'), root.push('checkout')));
    await run(() => at.address.navigate('cart'));
    expect(names(root)).toBe('home cart');
    await run(() => root.push('checkout'));
    await run(() => at.address.popTo('home'));
    expect(names(root)).toBe('home');
    await run(() => at.catalog.reset(['list', { name: 'item', params: { id: 2 } }]));
    expect([shown(), names(at.item)]).toEqual([['item 2'], 'list item']);
    await run(() => at.item.reset('signIn'));
    expect(names(root)).toBe('signIn');
  });

  test('`popTo` never pushes, and `preload` never moves', async () => {
    const loader = vi.fn(async () => Page);
    const saved = { ...tabs.saved, screens: { ...tabs.saved.screens, item: lazyScreen(loader) } };
    await showShop({ ...setup, tabs: { tabs: { ...tabs, saved } } });
    const move = await run(() => at.catalog.popTo('item'));
    await run(() => at.catalog.preload('item'));
    expect([await move.finished, selected(), loader.mock.calls.length]).toEqual([false, 'Shop', 1]);
    await run(() => at.catalog.popTo('list'));
    expect(shown()).toEqual(['list']);
  });

  test("`replace` removes the caller's entry, and the new one inherits its result", async () => {
    const { root } = await showShop(setup);
    const move = await run(() => at.catalog.push('product', { id: 1 }));
    await run(() => at.product.replace('cart'));
    expect([names(root), names(at.catalog)]).toEqual(['home cart', 'catalog']);
    await run(() => at.cart.close('paid'));
    expect(await move.result).toBe('paid');
  });

  test('`replace` leaves a root in place, and from a screen that has left does nothing', async () => {
    const { root } = await showShop(setup);
    await run(() => at.catalog.replace('checkout'));
    expect([names(root), names(at.catalog)]).toEqual(['home checkout', 'catalog']);
    await run(() => root.pop());
    await run(() => at.address.replace('cart'));
    expect(names(root)).toBe('home');
  });

  test('a name found nowhere, or bad params, throw before anything moves', async () => {
    const { root } = await showShop(setup);
    await run(() => root.push('cart'));
    for (const action of ['push', 'replace', 'navigate', 'popTo', 'reset', 'preload', 'href']) {
      expect(() => at.cart[action]('nope')).toThrow(
        stackError('unknown-screen', /"nope".*cart.*invoice/),
      );
    }
    expect(() => at.cart.push('item', { key: 1 })).toThrow(stackError('invalid-params', /key/));
    expect(shown()).toEqual(['cart']);
  });
});

test('of two tabs with one name, the selected one has it', async () => {
  const both = (id) => ({ ...tabs[id], screens: { ...tabs[id].screens, help: Page } });
  const { root } = await showShop({ tabs: { tabs: { shop: both('shop'), saved: both('saved') } } });
  await pressTab('Saved');
  await run(() => root.push('help'));
  expect([selected(), names(at.help)]).toEqual(['Saved', 'list help']);
});

test('a double tap pushes once on another stack', async () => {
  const { root } = await showShop();
  const [first, second] = await run(() => [at.catalog.push('cart'), at.catalog.push('cart')]);
  expect([names(root), second.id]).toEqual(['home cart', first.id]);
});

test("a screen can name another tab's in its first layout effect", async () => {
  function Catalog() {
    const { navigate } = useStack();
    useLayoutEffect(() => void navigate('list'), [navigate]);
    return null;
  }
  const shop = { ...tabs.shop, screens: { catalog: Catalog } };
  await showShop({ history: null, tabs: { tabs: { ...tabs, shop } } });
  expect(selected()).toBe('Saved');
});

describe('a refusal', () => {
  test("by the target's guard moves nothing", async () => {
    const saved = { ...tabs.saved, beforeNavigate: ({ to }) => to.name !== 'item' };
    const { root } = await showShop({ tabs: { tabs: { ...tabs, saved } } });
    await run(() => root.push('cart'));
    const move = await run(() => at.cart.replace('item', { id: 1 }));
    expect([await move.finished, shown()]).toEqual([false, ['cart']]);
  });

  test("by the caller's leave guard moves nothing", async () => {
    const { root } = await showShop({ history: null });
    await run(() => at.catalog.push('product', { guard: () => false }));
    const move = await run(() => at.product.replace('cart'));
    expect([await move.finished, names(root), shown()]).toEqual([false, 'home', ['product']]);
    await run(() => at.product.replace('cart', {}, { force: true }));
    expect([names(root), names(at.catalog)]).toEqual(['home cart', 'catalog']);
  });

  test('is what a slow guard gets, once the user has gone elsewhere', async () => {
    const loading = deferred();
    const item = defineScreen(Page, { beforeEnter: () => loading.promise });
    const saved = { ...tabs.saved, screens: { list: Page, item } };
    await showShop({ tabs: { tabs: { ...tabs, saved } } });
    const move = await run(() => at.catalog.push('item', { id: 1 }));
    await run(() => at.catalog.push('cart'));
    await run(loading.resolve);
    expect([await move.finished, shown()]).toEqual([false, ['cart']]);
  });
});

describe('a name in the routes', () => {
  test('counts before its screen is on the stack', async () => {
    const { root, history } = await showShop();
    const move = await run(() => at.catalog.push('pay'));
    expect([names(root), names(at.pay), history.url]).toEqual([
      'home checkout',
      'address pay',
      '/checkout/pay',
    ]);
    await run(() => at.pay.close(42));
    expect(await move.result).toBe(42);
  });

  test('opens the tabs in place of the caller', async () => {
    const { root } = await showShop({ history: { url: '/sign-in' } });
    await run(() => at.signIn.replace('item', { id: 2 }));
    expect([names(root), shown(), renders.includes('catalog')]).toEqual([
      'home',
      ['item 2'],
      false,
    ]);
  });

  test('does not count where its screen would need params', async () => {
    const checkout = { path: '/checkout/:order', stacks: { steps: { pay: '/pay' } } };
    const { root } = await showShop({ history: { routes: { checkout } } });
    expect(() => root.push('pay')).toThrow(stackError('unknown-screen', /"pay"/));
    await run(() => root.push('checkout', { order: 'a' }));
    await run(() => root.push('pay'));
    expect(shown()).toEqual(['pay']);
  });

  test('waits for a lazy screen, and gives up if the user leaves', async () => {
    const loading = deferred();
    const { root } = await showShop({ screens: { checkout: lazyScreen(() => loading.promise) } });
    const first = await run(() => at.catalog.push('pay'));
    await run(() => root.pop());
    expect(await peek(first.finished)).toBe(false);
    await run(() => at.catalog.push('pay'));
    await run(() => loading.resolve(Checkout));
    expect(shown()).toEqual(['pay']);
  });
});

describe('a link', () => {
  const links = (
    <>
      <StackLink to="cart">Cart</StackLink>
      <StackLink to="invoice" params={{ id: 7 }}>
        Invoice
      </StackLink>
    </>
  );
  const shop = { ...tabs.shop, screens: { catalog: <Page>{links}</Page> } };
  const hrefs = () => screen.getAllByRole('link').map((link) => link.getAttribute('href'));

  test.each([
    [{}, ['/cart', '/account/billing/7']],
    [{ base: '/app' }, ['/app/cart', '/app/account/billing/7']],
    [{ mode: 'hash' }, ['#/cart', '#/account/billing/7']],
    [{ routes: undefined }, ['/cart', '/home/account/invoice?account.id=7']],
  ])('to another stack has its address with %o', async (history, expected) => {
    await showShop({ history, tabs: { tabs: { ...tabs, shop } } });
    expect(hrefs()).toEqual(expected);
    expect([at.catalog.href('cart'), at.catalog.href('invoice', { id: 7 })]).toEqual(expected);
    await press('Invoice', 'link');
    expect(shown()).toEqual(['invoice 7']);
  });

  test('has no address in state mode, with no plugin, or for a screen with no route', async () => {
    for (const history of [{ mode: 'state' }, null]) {
      const { view } = await showShop({ history });
      expect(at.catalog.href('cart')).toBeUndefined();
      view.unmount();
    }
    await showShop();
    expect([at.catalog.href('missing'), at.catalog.href('options')]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test("in a stack with no id does not borrow an outer route's address", async () => {
    const inner = <Checkout id={undefined} screens={pages('address', 'cart')} />;
    const { root } = await showShop({ screens: { checkout: inner } });
    await run(() => root.push('checkout'));
    expect([at.address.href('cart'), at.address.href('settings')]).toEqual([
      undefined,
      '/settings',
    ]);
  });

  test('that stands before the tabs finds them', async () => {
    render(
      <StackProvider screens={{ cart: Page, home: <StackTabs tabs={tabs} /> }} initial="home">
        {links}
        <StackOutlet />
      </StackProvider>,
    );
    await press('Invoice');
    expect(shown()).toEqual(['invoice 7']);
  });
});

test("a store's `open` reaches a tab", async () => {
  const { root } = await showShop();
  await run(() => root.open('saved', 'item', { id: 4 }));
  expect(shown()).toEqual(['item 4']);
});

test('a navigation in one tab renders nothing in another', async () => {
  await showShop({ guard: () => () => true, history: { onPageView() {} } });
  await pressTab('Saved');
  renders.length = 0;
  await run(() => at.list.push('item', { id: 1 }));
  await run(() => at.item.setParams({ id: 2 }, { push: true }));
  await run(() => at.item.back());
  await run(() => at.item.openUrl('/saved'));
  expect(new Set(renders)).toEqual(new Set(['list', 'item']));
});

test("the app's own stack finds outer names under a provider with a new key, and not with none", async () => {
  const stack = createStack({ screens: pages('address'), initial: 'address' });
  const { outer, setHost } = renderHost(<Checkout key={1} stack={stack} />);
  await setHost(<Checkout key={2} stack={stack} />);
  await run(() => stack.push('cover'));
  expect(names(outer)).toBe('start host cover');
  await setHost(<p />);
  expect(() => stack.push('cover')).toThrow(stackError('unknown-screen', /"cover"/));
});
