import { act } from '@testing-library/react';
import { useOpen, useTransitionState } from 'stackway';
import { expect, test, vi } from 'vitest';
import { at, run, showShop, shown, signInGuard } from './support';

/** Gives the duration of each transition that a call starts, in whichever stack. */
async function durationsOf(call, setup) {
  const seen = new Set();
  let open;
  function Watch({ children }) {
    const { phase, duration } = useTransitionState();
    open = useOpen();
    if (phase !== 'idle' && phase !== 'pending') seen.add(duration);
    return children;
  }
  const { url, ...options } = setup;
  await showShop({ history: { url }, everyStack: { wrapper: Watch }, ...options });
  seen.clear();
  act(() => void call(open));
  await run(() => {});
  return [...seen];
}

const guard = signInGuard;

test.each([
  ['a push to an outer stack', { url: '/shop' }, (how) => at.catalog.push('cart', {}, how)],
  ['a push to a hidden tab', { url: '/shop' }, (how) => at.catalog.push('item', { id: 1 }, how)],
  ['a replace across stacks', { url: '/shop/1' }, (how) => at.product.replace('cart', {}, how)],
  ['a popTo of an outer screen', { url: '/checkout/pay' }, (how) => at.pay.popTo('home', how)],
  ['back() out of a nested root', { url: '/checkout/address' }, (how) => at.address.back(how)],
  ['openUrl over two stacks', { url: '/checkout/pay' }, (how) => at.pay.openUrl('/saved/2', how)],
  ['useOpen', { url: '/checkout/pay' }, (how, open) => open('saved', 'item', { id: 2 }, how)],
  ['a redirect', { url: '/cart', guard }, (how) => at.cart.push('settings', {}, how)],
  [
    'a redirect to another stack',
    { url: '/checkout/address', guard },
    (how) => at.address.push('pay', {}, how),
  ],
  [
    'a redirect from a hidden tab',
    { url: '/shop', guard },
    (how) => at.catalog.push('invoice', { id: 1 }, how),
  ],
])('`instant` holds through %s', async (_, setup, call) => {
  expect(await durationsOf((open) => call({ instant: true }, open), setup)).toEqual([0]);
});

test('`force` holds through a redirect to another stack', async () => {
  const refuse = vi.fn(() => false);
  await showShop({ history: null, initial: 'checkout', guard });
  await run(() => at.address.push('address', { guard: refuse }));
  await run(() => at.address.replace('pay', {}, { force: true }));
  expect(refuse).not.toHaveBeenCalled();
  expect(shown()).toEqual([expect.stringMatching(/^signIn/)]);
});
