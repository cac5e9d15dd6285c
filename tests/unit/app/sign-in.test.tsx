import { act, render } from '@testing-library/react';
import { createContext, startTransition, useContext } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { createStack, defineScreen } from 'stackway';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { allowConsole, expectConsole } from '../support/console';
import { at, Checkout, createShop, deferred, names, Page, pages, peek, pressTab } from './support';
import { renders, run, selected, showShop, shown, signInGuard, tabs } from './support';

const slowly = (user) => async (navigation) => signInGuard(user)(navigation);
const signIn = (app) =>
  run(() => {
    app.setUser('ada');
    return at.signIn.openUrl(at.signIn.current.params.next, { replace: true, fallback: '/' });
  });
const signOut = (app) => run(() => (app.setUser(undefined), app.root.revalidate()));

describe.each([
  ['a guard', signInGuard],
  ['an async guard', slowly],
])('with %s', (_, guard) => {
  test.each([
    [{}, '/account/billing/7?from=mail#total', '/account/billing/7?from=mail#total'],
    [{ base: '/app' }, '/app/account/billing/7', '/app/account/billing/7'],
    [{ mode: 'hash' }, '/#/account/billing/7?from=mail', '#/account/billing/7?from=mail'],
  ])('a deep link comes back after sign-in, with %o', async (options, url, next) => {
    const app = await showShop({ guard, history: { ...options, url } });
    expect([names(app.root), shown()]).toEqual(['home signIn', [`signIn ${next}`]]);
    expect(renders).not.toContain('invoice');

    const move = await signIn(app);
    expect([names(app.root), names(at.invoice), selected()]).toEqual([
      'home',
      'profile invoice',
      'Account',
    ]);
    expect([app.history.url, await move.finished]).toEqual([url, true]);
    await run(() => app.history.back());
    expect(shown()).toEqual(['profile']);
  });

  test('Back from sign-in shows a public tab', async () => {
    const app = await showShop({ guard, history: { url: '/account' } });
    await run(() => app.history.back());
    expect([shown(), app.history.url]).toEqual([['catalog'], '/shop']);
  });

  test('a push into a private tab returns there in state mode too', async () => {
    const app = await showShop({ guard, history: { mode: 'state' } });
    await run(() => at.catalog.push('invoice', { id: 7 }));
    await signIn(app);
    expect([shown(), app.history.url]).toEqual([['invoice 7'], '/']);
  });

  test('a private tab stays unselected, and opens after sign-in', async () => {
    const onChange = vi.fn();
    const app = await showShop({ guard, tabs: { onChange } });
    await pressTab('Account');
    expect(shown()).toEqual(['signIn /account']);
    await run(() => at.signIn.back());
    expect([selected(), onChange.mock.calls]).toEqual(['Shop', []]);
    await run(() => app.setUser('ada'));
    await pressTab('Account');
    expect(shown()).toEqual(['profile']);
  });

  test.each([
    ['settings', {}, 'home settings'],
    ['invoice', { id: 7 }, 'home'],
  ])('`setUser(); replace(%j)` works', async (name, params, root) => {
    const app = await showShop({ guard });
    const first = await run(() => at.catalog.push(name, params));
    await run(() => (app.setUser('ada'), at.signIn.replace(name, params)));
    expect([names(app.root), at[name].status]).toEqual([root, 'active']);
    await run(() => at[name].close('done'));
    expect(await first.result).toBe('done');
  });

  test('without a user, `replace` and `openUrl` stay on the form', async () => {
    const app = await showShop({ guard });
    await run(() => at.catalog.push('invoice', { id: 7 }));
    const { id } = at.signIn;
    const moves = [
      await run(() => at.signIn.replace('invoice', { id: 7 })),
      await run(() => at.signIn.openUrl('/account/billing/7', { replace: true })),
    ];
    expect(await Promise.all(moves.map(({ finished }) => finished))).toEqual([false, false]);
    expect([names(app.root), app.root.getState().entries[1].id]).toEqual(['home signIn', id]);
  });

  test('sign-out clears every stack, and only the one in view redirects', async () => {
    const app = await showShop({ guard, user: 'ada' });
    const invoice = await run(() => at.catalog.push('invoice', { id: 7 }));
    const leaveGuard = vi.fn(() => false);
    allowConsole(/can't be stored/);
    await run(() => at.invoice.push('settings', { guard: leaveGuard }));
    const move = await signOut(app);

    expect([names(app.root), names(at.profile)]).toEqual(['home signIn', '']);
    expect([shown(), await move.finished]).toEqual([['signIn /settings'], true]);
    expect([await peek(invoice.result), leaveGuard.mock.calls]).toEqual([undefined, []]);
    expect(document.body.textContent).not.toMatch(/invoice|profile/);
    renders.length = 0;
    for (const step of [-1, -1, 1, 1]) await run(() => app.history.go(step));
    expect(renders.filter((name) => name !== 'catalog' && name !== 'signIn')).toEqual([]);
  });

  test('sign-out in a private tab leaves it, and remembers where the user was', async () => {
    const app = await showShop({ guard, user: 'ada', history: { url: '/account/billing/7' } });
    await signOut(app);
    expect(shown()).toEqual(['signIn /account/billing/7']);
    await signIn(app);
    expect([shown(), names(at.invoice)]).toEqual([['invoice 7'], 'profile invoice']);
  });

  test('a reload of a private stack renders none of it', async () => {
    const first = await showShop({ guard, user: 'ada' });
    await run(() => at.catalog.push('invoice', { id: 7 }));
    first.view.unmount();
    renders.length = 0;
    await showShop({ guard, plugin: first.history });
    expect([shown(), renders.includes('invoice')]).toEqual([['signIn /account/billing/7'], false]);
  });
});

test('a guard sees the user of a transition', async () => {
  const app = await showShop({ guard: signInGuard, history: { url: '/settings' } });
  await run(() =>
    startTransition(() => {
      app.setUser('ada');
      at.signIn.openUrl('/settings', { replace: true });
    }),
  );
  expect(names(app.root)).toBe('settings');
});

test('a server renders no private screen, and the browser goes on to sign-in', async () => {
  const setup = { guard: signInGuard, history: { url: '/account/billing/7' } };
  const container = document.body.appendChild(document.createElement('div'));
  allowConsole(/useLayoutEffect does nothing on the server/);
  container.innerHTML = renderToString(createShop(setup).element);
  const onRecoverableError = vi.fn();
  const root = await run(() =>
    hydrateRoot(container, createShop(setup).element, { onRecoverableError }),
  );
  onTestFinished(() => (act(() => root.unmount()), container.remove()));
  expect([shown(), renders.includes('invoice')]).toEqual([['signIn /account/billing/7'], false]);
  expect(onRecoverableError).not.toHaveBeenCalled();
});

describe('Navigation.href', () => {
  test('is where each move leads', async () => {
    const seen = [];
    const beforeNavigate = ({ action, href }) => void seen.push(`${action} ${href}`);
    await showShop({ everyStack: { beforeNavigate } });
    seen.length = 0;
    await run(() => at.catalog.push('product', { id: 1 }));
    await run(() => at.product.push('options'));
    await run(() => at.options.pop());
    await run(() => at.product.push('cart'));
    await run(() => at.cart.pop());
    expect(seen).toEqual([
      'push /shop/1',
      'push /shop/1',
      'pop /shop/1',
      'push /cart',
      'pop /shop/1',
    ]);
  });

  test('of a restore in state mode is by the routes', async () => {
    const first = await showShop({ history: { mode: 'state' } });
    await run(() => first.root.push('settings'));
    first.view.unmount();
    await showShop({ guard: signInGuard, plugin: first.history });
    expect(shown()).toEqual(['signIn /settings']);
  });

  test('is absent with no plugin, and never names a host', async () => {
    const beforeNavigate = vi.fn();
    createStack({ screens: pages('a'), initial: 'a', beforeNavigate });
    expect(beforeNavigate.mock.calls[0][0]).not.toHaveProperty('href');
    await showShop({ guard: signInGuard, history: { url: '//settings' } });
    expect(shown()).toEqual(['signIn /settings']);
  });
});

describe('a redirect to another stack', () => {
  test("passes that stack's own guard, and goes no further", async () => {
    const shop = {
      ...tabs.shop,
      beforeNavigate: ({ action }) => (action === 'push' ? { name: 'cart' } : true),
    };
    const beforeNavigate = ({ to }) => (to.name === 'cart' ? { name: 'product' } : true);
    await showShop({ beforeNavigate, tabs: { tabs: { shop } } });
    const move = await run(() => at.catalog.push('product', { id: 1 }));
    expect([await move.finished, shown()]).toEqual([false, ['catalog']]);
  });

  test("takes the place of a `replace`'s caller", async () => {
    const app = await showShop({ guard: signInGuard });
    await run(() => app.root.push('checkout'));
    await run(() => at.address.push('address', { n: 2 }));
    await run(() => at.address.replace('pay'));
    expect([shown(), names(at.address)]).toEqual([['signIn /checkout/pay'], 'address']);
  });

  test('is not followed for a covered stack that is restored', async () => {
    const first = await showShop({ guard: signInGuard, user: 'ada' });
    await run(() => at.catalog.push('invoice', { id: 7 }));
    await run(() => at.invoice.push('cart'));
    first.view.unmount();
    const app = await showShop({ guard: signInGuard, plugin: first.history });
    expect(names(app.root)).toBe('home cart');
    await run(() => app.root.back());
    expect(shown()).toEqual(['catalog']);
  });

  test('leaves a nested stack empty, which opens when the user comes back allowed', async () => {
    const app = await showShop({
      guard: signInGuard,
      screens: { checkout: <Checkout initial="pay" /> },
    });
    await run(() => app.root.push('checkout'));
    expect(shown()).toEqual(['signIn /checkout/pay']);
    await run(() => (app.setUser('ada'), at.signIn.pop()));
    expect(shown()).toEqual(['pay']);
  });
});

describe('revalidate', () => {
  test('asks about each entry once, with its cause, and with no refusal changes nothing', async () => {
    const beforeNavigate = vi.fn();
    const { root } = await showShop({ everyStack: { beforeNavigate } });
    await run(() => at.catalog.push('item', { id: 1 }));
    beforeNavigate.mockClear();
    const move = await run(() => root.revalidate());
    const asked = beforeNavigate.mock.calls.map(
      ([{ action, cause, to }]) => `${action} ${cause} ${to.name}`,
    );
    expect(asked).toEqual(
      ['home', 'catalog', 'item', 'list'].map((name) => `initial revalidate ${name}`),
    );
    expect(await move.finished).toBe(false);
  });

  test('needs no React, and falls back to `initial`', () => {
    let isAllowed = true;
    const beforeNavigate = ({ to }) => isAllowed || to.name === 'a';
    const stack = createStack({ screens: pages('a', 'b'), initial: 'a', beforeNavigate });
    stack.reset('b');
    isAllowed = false;
    stack.revalidate();
    expect(names(stack)).toBe('a');
  });

  test('takes a guard that throws, or a redirect that is a mistake, as a refusal', async () => {
    expectConsole(/broken/);
    expectConsole(/Unknown screen "nope"/);
    const beforeNavigate = ({ cause, to }) => {
      if (cause && to.name === 'b') throw new Error('broken');
      return cause && to.name === 'c' ? { name: 'nope' } : true;
    };
    const stack = createStack({
      screens: pages('a', 'b', 'c'),
      initial: ['a', 'b', 'c'],
      beforeNavigate,
    });
    stack.revalidate();
    expect(names(stack)).toBe('a');
  });

  test('removes what is refused at once, though the redirect has to load', async () => {
    const loading = deferred();
    const slow = defineScreen(Page, { beforeEnter: () => loading.promise });
    const app = await showShop({ guard: signInGuard, user: 'ada', screens: { signIn: slow } });
    await run(() => app.root.push('settings'));
    await signOut(app);
    expect(names(app.root)).toBe('home');
    await run(loading.resolve);
    expect(names(app.root)).toBe('home signIn');
  });

  test('stops a private screen that was still loading', async () => {
    const loading = deferred();
    const settings = defineScreen(Page, { beforeEnter: () => loading.promise });
    const app = await showShop({ guard: signInGuard, user: 'ada', screens: { settings } });
    await run(() => app.root.push('settings'));
    await signOut(app);
    await run(loading.resolve);
    expect(names(app.root)).toBe('home');
  });

  test("drops a slow guard's answer once a later call has asked again", async () => {
    const late = deferred();
    const beforeNavigate = vi.fn();
    const stack = createStack({ screens: pages('a', 'b'), initial: ['a', 'b'], beforeNavigate });
    beforeNavigate.mockReturnValueOnce(late.promise);
    const first = stack.revalidate();
    stack.revalidate();
    late.resolve(false);
    expect([await first.finished, names(stack)]).toEqual([false, 'a b']);
  });

  test.each(['freeze', 'unmount'])(
    'reaches a stack in a screen that is set to %s',
    async (whenCovered) => {
      const app = await showShop({ guard: signInGuard, user: 'ada', whenCovered });
      await run(() => at.catalog.push('invoice', { id: 7 }));
      await run(() => app.root.push('cart'));
      await signOut(app);
      expect(names(at.invoice)).toBe('');
      await run(() => app.root.pop());
      expect([shown(), document.body.textContent.includes('invoice')]).toEqual([
        ['catalog'],
        false,
      ]);
    },
  );

  test("asks a sleeping stack's own guard again as it wakes", async () => {
    const User = createContext('ada');
    function Wizard() {
      const user = useContext(User);
      return <Checkout beforeNavigate={({ to }) => !!user || to.name !== 'pay'} />;
    }
    const app = createShop({ whenCovered: 'unmount', screens: { checkout: Wizard } });
    const as = (user) => <User.Provider value={user}>{app.element}</User.Provider>;
    const { rerender } = render(as('ada'));
    await run(() => at.catalog.push('pay'));
    await run(() => app.root.push('cart'));
    await run(() => (rerender(as('')), app.root.revalidate()));
    await run(() => app.root.pop());
    expect(shown()).toEqual(['address']);
  });

  test('reaches a tab that was restored and has yet to mount', async () => {
    const first = await showShop({ guard: signInGuard, user: 'ada' });
    await run(() => at.catalog.push('invoice', { id: 7 }));
    await pressTab('Shop');
    first.view.unmount();
    const app = await showShop({ guard: signInGuard, user: 'ada', plugin: first.history });
    expect(await (await signOut(app)).finished).toBe(true);
    await run(() => app.setUser('grace'));
    await pressTab('Account');
    expect(shown()).toEqual(['profile']);
  });

  test('leaves a tab that has its `initial` again after a reload', async () => {
    const first = await showShop({ guard: signInGuard, user: 'ada' });
    await pressTab('Account');
    await pressTab('Shop');
    await signOut(first);
    first.view.unmount();
    await showShop({ guard: signInGuard, user: 'ada', plugin: first.history });
    await run(() => at.catalog.push('invoice', { id: 7 }));
    expect(names(at.invoice)).toBe('profile invoice');
  });

  test('asks about all entries at once, so that a slow guard is waited for only once', async () => {
    const beforeNavigate = vi.fn();
    const { root } = await showShop({ everyStack: { beforeNavigate } });
    await run(() => at.catalog.push('product', { id: 1 }));
    beforeNavigate.mockClear().mockReturnValue(deferred().promise);
    await run(() => root.revalidate());
    expect(beforeNavigate).toHaveBeenCalledTimes(3);
  });

  test.each([
    ['a frozen screen', { whenCovered: 'freeze' }],
    ['a frozen tab', { tabs: { whenHidden: 'freeze' } }],
  ])('unmounts what it refuses in %s, which stays frozen', async (_, setup) => {
    const app = await showShop({ ...setup, guard: slowly, user: 'ada' });
    await run(() => at.catalog.push('invoice', { id: 7 }));
    await pressTab('Shop');
    await run(() => app.root.push('cart'));
    await signOut(app);
    expect(document.body.textContent).not.toMatch(/invoice|profile/);
    expect(document.querySelector('[style*="display: none"]')).not.toBeNull();
  });

  test('settles if the app unmounts first', async () => {
    const { root, view } = await showShop();
    const move = await run(() => [root.revalidate(), view.unmount()][0]);
    expect(await peek(move.finished)).toBe(false);
  });
});
