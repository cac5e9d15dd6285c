// The parts of an app with many stacks, where they meet.
import { screen } from '@testing-library/react';
import { useEffect } from 'react';
import { lazyScreen, StackTabs, useStack } from 'stackway';
import { persist } from 'stackway/history';
import { expect, onTestFinished, test } from 'vitest';
import { at, Checkout, deferred, dialog, names, Page, pages, peek, press } from './support';
import { pressTab, routes, run, selected, showShop, shown, signInGuard, tabs } from './support';
import stored from './stored-v1-steps.json';

test('a screen that opens an address as it mounts does so once', async () => {
  function Cart() {
    const { openUrl } = useStack();
    useEffect(() => void openUrl('/saved/1', { replace: true }), [openUrl]);
    return null;
  }
  const { root } = await showShop({ screens: { cart: Cart }, history: { url: '/cart' } });
  expect([names(root), names(at.item)]).toEqual(['home', 'list item']);
});

test('a sign-in form may be a dialog', async () => {
  const app = await showShop({ guard: signInGuard, screens: { signIn: dialog } });
  await pressTab('Account');
  expect(screen.getByRole('dialog')).toHaveTextContent('signIn /account');
  await run(() => (app.setUser('ada'), at.signIn.openUrl('/account', { replace: true })));
  expect([names(app.root), shown()]).toEqual(['home', ['profile']]);
});

test('signing out from a dialog over a private tab leaves that tab', async () => {
  const app = await showShop({ guard: signInGuard, user: 'ada', history: { url: '/account' } });
  await run(() => app.root.push('confirm'));
  await run(() => (app.setUser(undefined), at.confirm.revalidate()));
  await run(() => at.confirm.dismiss());
  expect(shown()).toEqual(['catalog']);
});

test("a leave guard's question goes with the screen that sign-out removes", async () => {
  const guard = async () => (await at.settings.push('confirm').result) === true;
  const screens = { settings: <Page guard={guard} /> };
  const app = await showShop({ guard: signInGuard, user: 'ada', screens });
  await run(() => app.root.push('settings'));
  const leaving = await run(() => app.root.back());
  await run(() => (app.setUser(undefined), app.root.revalidate()));
  expect([names(app.root), await peek(leaving.finished)]).toEqual(['home signIn', false]);
});

test('a deep link into private tabs in a lazy screen keeps its whole address', async () => {
  const loading = deferred();
  const url = '/account/billing/7?from=mail#total';
  await showShop({
    guard: signInGuard,
    history: { url },
    screens: { home: lazyScreen(() => loading.promise) },
  });
  await run(() => loading.resolve(() => <StackTabs tabs={tabs} />));
  expect(shown()).toEqual([`signIn ${url}`]);
});

test('tabs that are all private open again once the user has signed in', async () => {
  const app = await showShop({ guard: signInGuard, tabs: { tabs: { account: tabs.account } } });
  expect(shown()).toEqual(['signIn /']);
  await run(() => (app.setUser('ada'), at.signIn.openUrl('/', { replace: true })));
  expect(shown()).toEqual(['profile']);
});

test('tabs within a tab are reached by name, by address and by Back', async () => {
  const inner = {
    open: { label: 'Open', screens: pages('active'), initial: 'active' },
    past: { label: 'Past', screens: pages('archive', 'order'), initial: 'archive' },
  };
  const saved = {
    ...tabs.saved,
    screens: { list: <StackTabs tabs={inner} backBehavior="initial" /> },
  };
  const stacks = { open: { active: '/open' }, past: { archive: '/past', order: '/past/:id' } };
  const home = {
    path: '/',
    stacks: { ...routes.home.stacks, saved: { list: { path: '/saved', stacks } } },
  };
  const { root, history } = await showShop({
    tabs: { tabs: { ...tabs, saved } },
    history: { routes: { home } },
  });
  await run(() => at.catalog.push('order', { id: 'a' }));
  expect([shown(), history.url]).toEqual([['order a'], '/saved/past/a']);
  await pressTab('Shop');
  await run(() => root.openUrl('/saved/past'));
  expect(shown()).toEqual(['archive']);
  await run(() => root.back());
  expect([shown(), history.url]).toEqual([['active'], '/saved/open']);
});

test('an unvisited tab within an unvisited tab opens on an address', async () => {
  const saved = { ...tabs.saved, screens: { list: <Checkout /> } };
  const list = { path: '/saved', stacks: routes.checkout.stacks };
  const home = { path: '/', stacks: { ...routes.home.stacks, saved: { list } } };
  const { root, history } = await showShop({
    tabs: { tabs: { ...tabs, saved } },
    history: { routes: { home } },
  });
  await run(() => root.openUrl('/saved/pay'));
  expect([names(at.pay), history.url]).toEqual(['address pay', '/saved/pay']);
});

test('`open` into a private tab asks to sign in for the screen that it names', async () => {
  const { root } = await showShop({ guard: signInGuard });
  await run(() => root.open('account', 'invoice', { id: 7 }));
  expect(shown()).toEqual(['signIn /account/billing/7']);
});

test("the root's guard may redirect into a tab", async () => {
  const beforeNavigate = ({ to }) =>
    to.name === 'cart' ? { name: 'item', params: { id: 1 } } : true;
  const { root } = await showShop({ beforeNavigate });
  await run(() => root.push('cart'));
  expect([names(root), shown()]).toEqual(['home', ['item 1']]);
});

test("the root's guard may redirect a deep link into a tab", async () => {
  const beforeNavigate = ({ to }) =>
    to.name === 'cart' ? { name: 'item', params: { id: 1 } } : true;
  const { root, history } = await showShop({ beforeNavigate, history: { url: '/cart' } });
  expect([names(root), shown(), history.url]).toEqual(['home', ['item 1'], '/saved/1']);
});

test('`persist` keeps params steps and tab steps', async () => {
  onTestFinished(() => sessionStorage.clear());
  const setup = () => ({ plugin: persist({ key: 'shop' }), tabs: { backBehavior: 'history' } });
  const first = await showShop(setup());
  await run(() => at.catalog.setParams({ sort: 'price' }, { push: true }));
  await pressTab('Saved');
  first.view.unmount();
  const { root } = await showShop(setup());
  await run(() => root.back());
  expect(shown()).toEqual(['catalog price']);
  await run(() => root.back());
  expect(shown()).toEqual(['catalog']);
});

test("a memory history takes anchors whatever the document's <base> says", async () => {
  const base = Object.assign(document.createElement('base'), { target: '_parent' });
  document.head.append(base);
  onTestFinished(() => base.remove());
  await showShop({ history: { links: true }, screens: { home: <a href="/cart">Cart</a> } });
  await press('Cart', 'link');
  expect(shown()).toEqual(['cart']);
});

test('two presses on slow tabs end on the later one', async () => {
  const answers = { list: deferred(), profile: deferred() };
  await showShop({
    guard:
      () =>
      ({ to }) =>
        answers[to.name]?.promise,
  });
  await pressTab('Saved');
  await pressTab('Account');
  await run(answers.profile.resolve);
  await run(answers.list.resolve);
  expect(selected()).toBe('Account');
});

test('of two addresses in one handler, the later one shows', async () => {
  const { root } = await showShop({ guard: () => async () => true });
  await run(() => (root.openUrl('/saved/1'), root.openUrl('/cart')));
  expect([names(root), shown()]).toEqual(['home cart', ['cart']]);
});

test('a move into a tab waits for a leave guard that asks in a dialog', async () => {
  const guard = async () => (await at.cart.push('confirm').result) === true;
  const { root } = await showShop({ screens: { cart: <Page guard={guard} /> } });
  await run(() => root.push('cart'));
  const move = await run(() => at.cart.push('item', { id: 1 }));
  expect(names(root)).toBe('home cart confirm');
  await run(() => at.confirm.close(true));
  expect([shown(), await move.finished]).toEqual([['item 1'], true]);
});

test("an address waits for a leave guard of its own tab that asks in the root's dialog", async () => {
  const guard = async () => (await at.item.push('confirm').result) === true;
  const saved = { ...tabs.saved, screens: { list: Page, item: <Page guard={guard} /> } };
  const { root } = await showShop({ tabs: { tabs: { ...tabs, saved } } });
  await run(() => root.push('item', { id: 1 }));
  await run(() => root.push('cart'));
  await run(() => root.openUrl('/saved'));
  await run(() => at.confirm.close(true));
  expect([names(root), shown()]).toEqual(['home', ['list']]);
});

test('`setUser(); replace()` opens a private tab that unmounts when hidden', async () => {
  const app = await showShop({ guard: signInGuard, tabs: { whenHidden: 'unmount' } });
  await pressTab('Account');
  await run(() => (app.setUser('ada'), at.signIn.replace('profile')));
  expect([names(app.root), names(at.profile)]).toEqual(['home', 'profile']);
});

test('a stack that was stored with params steps and tab steps opens whole', async () => {
  const storage = { getItem: () => JSON.stringify(stored), setItem() {}, removeItem() {} };
  const plugin = persist({ key: 'shop', storage });
  const { root } = await showShop({ plugin, tabs: { backBehavior: 'history' } });
  const seen = [shown()];
  for (let step = 0; step < 2; step++) seen.push(await run(() => root.back()).then(shown));
  expect(seen.flat()).toEqual(['list', 'catalog price', 'catalog']);
});
