import { screen } from '@testing-library/react';
import { StackHeader, StackLink, useStack } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { at, Checkout, names, Page, pages, press, pressTab, run } from './support';
import { showShop, shown, signInGuard } from './support';

/** Each way of going back, with what it needs. */
const ways = [
  ['back() with no plugin', { history: null }, ({ root }) => root.back()],
  ['back() with history', {}, ({ root }) => root.back()],
  ["the browser's Back", {}, ({ history }) => history.back()],
];

/** What shows after each step back. */
async function walk(app, step, times) {
  const seen = [];
  for (let count = 0; count < times; count++) {
    await run(() => step(app));
    seen.push(shown().join());
  }
  return seen;
}

const sortBy = (sort) => run(() => at.catalog.setParams({ sort }, { push: true }));

describe.each(ways)('%s', (_, setup, back) => {
  test('goes from the innermost stack outwards, and stops', async () => {
    const app = await showShop(setup);
    await run(() => at.catalog.push('product', { id: 1 }));
    await run(() => app.root.push('checkout'));
    await run(() => at.address.push('pay'));
    await run(() => app.root.push('confirm'));
    expect(await walk(app, back, 5)).toEqual(['pay', 'address', 'product 1', 'catalog', 'catalog']);
  });

  test('walks params steps, and asks no leave guard until the screen would go', async () => {
    const guard = vi.fn(() => false);
    const app = await showShop({ ...setup, screens: { cart: <Page guard={guard} /> } });
    await run(() => app.root.push('cart'));
    for (const step of [1, 2]) await run(() => at.cart.setParams({ step }, { push: true }));
    await walk(app, back, 1);
    expect(at.cart.current.params).toEqual({ step: 1 });
    await walk(app, back, 1);
    expect([at.cart.current.params, guard.mock.calls.length]).toEqual([{}, 0]);
    await walk(app, back, 1);
    expect([names(app.root), guard.mock.calls.length]).toEqual(['home cart', 1]);
  });

  test("takes a screen's steps and its nested stack's in the order they came", async () => {
    const Host = ({ step = 0 }) => (
      <Page step={step}>
        <Checkout />
      </Page>
    );
    const app = await showShop({ ...setup, screens: { checkout: Host } });
    await run(() => app.root.push('checkout'));
    await run(() => at.checkout.setParams({ step: 1 }, { push: true }));
    await run(() => (at.address.push('pay'), at.checkout.setParams({ step: 2 }, { push: true })));
    expect(await walk(app, back, 3)).toEqual([
      'checkout 1,pay',
      'checkout 1,address',
      'checkout 0,address',
    ]);
  });

  test("stops at `allowBack: false`, but walks that screen's own steps", async () => {
    const app = await showShop(setup);
    await run(() => app.root.push('cart', {}, { allowBack: false }));
    await run(() => at.cart.setParams({ step: 1 }, { push: true }));
    expect(await walk(app, back, 2)).toEqual(['cart', 'cart']);
  });

  test.each([
    ['leave', ['list', 'list', 'list', 'list', 'list']],
    ['initial', ['list', 'product 1', 'catalog', 'catalog', 'catalog']],
    ['history', ['list', 'profile', 'product 1', 'catalog', 'catalog']],
  ])('follows the backBehavior %j', async (backBehavior, expected) => {
    const app = await showShop({ ...setup, tabs: { backBehavior } });
    await run(() => at.catalog.push('product', { id: 1 }));
    for (const tab of ['Saved', 'Account', 'Saved']) await pressTab(tab);
    await run(() => at.list.push('item', { id: 2 }));
    expect(await walk(app, back, 5)).toEqual(expected);
  });

  test.each(['keep', 'unmount'])(
    'passes over a tab that sign-out has shut (%s)',
    async (whenHidden) => {
      const app = await showShop({
        ...setup,
        guard: signInGuard,
        user: 'ada',
        tabs: { backBehavior: 'history', whenHidden },
      });
      for (const tab of ['Account', 'Saved']) await pressTab(tab);
      await run(() => (app.setUser(undefined), app.root.revalidate()));
      expect(await walk(app, back, 1)).toEqual(['catalog']);
    },
  );
});

describe('back()', () => {
  test("pops a stack with no id, and a deep link's parents", async () => {
    const screens = { checkout: <Checkout id={undefined} /> };
    const app = await showShop({ screens, history: { url: '/checkout' } });
    await run(() => at.address.push('pay'));
    expect(await walk(app, ({ root }) => root.back(), 2)).toEqual(['address', 'catalog']);
  });

  test('says whether it moved, takes an event, and does nothing from a screen that has left', async () => {
    const Cart = () => <button onClick={useStack().back}>Leave</button>;
    const { root } = await showShop({ screens: { cart: Cart } });
    expect(await (await run(() => root.back())).finished).toBe(false);
    await run(() => (at.catalog.push('product', { id: 1 }), root.push('cart')));
    await press('Leave');
    await run(() => root.push('settings'));
    const moves = await run(() => [at.settings.back(), at.settings.back()]);
    expect(await Promise.all(moves.map(({ finished }) => finished))).toEqual([true, false]);
    expect(shown()).toEqual(['product 1']);
  });

  test('is an action of a link', async () => {
    const address = <StackLink action="back">Leave</StackLink>;
    const { root } = await showShop({ screens: { checkout: <Checkout screens={{ address }} /> } });
    await run(() => root.push('checkout'));
    await press('Leave');
    expect(names(root)).toBe('home');
  });

  test("of two stacks side by side takes the caller's, or else the one that moved last", async () => {
    const other = <Checkout id="other" screens={pages('left', 'next')} initial="left" />;
    const { root } = await showShop({
      screens: {
        checkout: (
          <>
            {other}
            <Checkout />
          </>
        ),
      },
    });
    await run(() => root.push('checkout'));
    await run(() => (at.address.push('pay'), at.left.push('next')));
    await run(() => at.pay.back());
    expect(shown()).toEqual(['next', 'address']);
    await run(() => at.address.push('pay'));
    await run(() => root.back());
    expect(shown()).toEqual(['next', 'address']);
  });
});

describe('params steps', () => {
  test('have addresses, and outlive Forward and reload', async () => {
    const { history, view } = await showShop();
    await sortBy('price');
    await sortBy('price');
    await sortBy('name');
    expect([history.url, history.length, at.catalog.canGoBack]).toEqual([
      '/shop?sort=name',
      3,
      true,
    ]);
    await run(() => history.go(-2));
    expect([shown(), at.catalog.canGoBack]).toEqual([['catalog'], false]);
    await run(() => history.go(2));
    view.unmount();
    await showShop({ plugin: history });
    expect(shown()).toEqual(['catalog name']);
    await run(() => at.catalog.back());
    expect([shown(), history.url]).toEqual([['catalog price'], '/shop?sort=price']);
  });

  test('go with their screen on a pop', async () => {
    const { root, history } = await showShop();
    await run(() => root.push('cart'));
    await run(() => at.cart.setParams({ step: 1 }, { push: true }));
    await run(() => at.cart.pop());
    await run(() => history.forward());
    expect(shown()).toEqual(['cart']);
  });

  test('that are invalid throw, and make no step', async () => {
    await showShop();
    expect(() => at.catalog.setParams({ key: 1 }, { push: true })).toThrow(/reserves "key"/);
    expect(at.catalog.canGoBack).toBe(false);
  });
});

test("the tabs' steps outlive Forward and reload, and Back adds no entry", async () => {
  const setup = { tabs: { backBehavior: 'history' } };
  const { history, view } = await showShop(setup);
  await run(() => at.catalog.push('product', { id: 1 }));
  await pressTab('Saved');
  await pressTab('Account');
  await run(() => history.go(-3));
  await run(() => history.go(3));
  view.unmount();
  const app = await showShop({ ...setup, plugin: history });
  expect(await walk(app, () => history.back(), 3)).toEqual(['list', 'product 1', 'catalog']);
  expect(history.length).toBe(4);
});

describe('the header', () => {
  const wizard = (props) => {
    const step = (
      <Page>
        <StackHeader {...props} />
      </Page>
    );
    return { checkout: <Checkout screens={{ address: step }} /> };
  };
  async function inCheckout(props) {
    const app = await showShop({ screens: wizard(props) });
    await run(() => (app.root.push('cart'), app.root.push('checkout')));
    return app;
  }

  test('goes back from the root of a nested stack', async () => {
    const { root } = await inCheckout({ showBack: true, onBack: () => {} });
    await press('Back');
    expect(names(root)).toBe('home cart');
  });

  test.each([
    ['prevents that', (event) => event.preventDefault(), 'home cart checkout'],
    ['pops', () => at.cart.pop(), 'home cart'],
    ['pushes', () => at.address.push('settings'), 'home cart checkout settings'],
    ['opens an address', () => at.address.openUrl('/settings'), 'home cart checkout settings'],
  ])('adds nothing to an `onBack` that %s', async (_, onBack, expected) => {
    const { root } = await inCheckout({ showBack: true, onBack });
    await press('Back');
    expect(names(root)).toBe(expected);
  });

  test('closes the screen that holds its stack', async () => {
    const { root } = await inCheckout({ showClose: true });
    await run(() => at.address.push('address', { n: 2 }));
    await press('Close');
    expect(names(root)).toBe('home cart');
  });

  test('closes to the root in the outermost stack', async () => {
    const { root } = await showShop({ screens: { settings: <StackHeader showClose /> } });
    await run(() => (root.push('cart'), root.push('settings')));
    await press('Close');
    expect(names(root)).toBe('home');
  });

  test('shows Back for a params step, and walks it', async () => {
    await inCheckout({});
    expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
    await run(() => at.address.setParams({ step: 1 }, { push: true }));
    await press('Back');
    expect([at.address.current.params, screen.queryByRole('button', { name: 'Back' })]).toEqual([
      {},
      null,
    ]);
  });
});
