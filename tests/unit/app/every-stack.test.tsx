import { render, screen } from '@testing-library/react';
import { defineScreen, fade, StackHeader, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectConsole } from '../support/console';
import { at, Checkout, names, Page, run, showShop, shown, tabs } from './support';

const withShop = (changes) => ({ tabs: { ...tabs, shop: { ...tabs.shop, ...changes } } });
const Wrapper = ({ entry, children }) => <div data-wraps={entry.name}>{children}</div>;
const wrapped = () =>
  [...document.querySelectorAll('[data-wraps]')].map(({ dataset }) => dataset.wraps);

describe('everyStack', () => {
  test("merges labels by key, and a stack's own wins", async () => {
    const screens = { catalog: <StackHeader showBack showClose /> };
    await showShop({
      everyStack: { labels: { back: 'Zurück', close: 'Schließen' } },
      tabs: withShop({ screens, labels: { back: undefined, close: 'Zu' } }),
    });
    expect(screen.getAllByRole('button').map(({ ariaLabel }) => ariaLabel)).toEqual([
      'Zurück',
      'Zu',
    ]);
  });

  test('merges transitions, and hands down a plain option unless the stack has its own', async () => {
    const played = [];
    await showShop({
      everyStack: {
        transitions: { soft: fade },
        transition: 'soft',
        onTransitionStart: ({ transition }) => played.push(transition),
      },
      tabs: withShop({ transitions: { own: fade }, transition: 'own' }),
    });
    await run(() => at.catalog.push('product', { id: 1 }));
    await run(() => at.product.push('product', { id: 2 }, { transition: 'soft' }));
    await run(() => at.product.push('cart'));
    expect(played).toEqual(['own', 'soft', 'soft']);
  });

  test('runs guards and callbacks of every level, the outer first', async () => {
    const log = [];
    const both = (level) => ({
      beforeNavigate: ({ action }) => void (action === 'push' && log.push(`ask ${level}`)),
      onChange: () => log.push(`tell ${level}`),
    });
    await showShop({
      everyStack: both('app'),
      ...both('root alone'),
      tabs: withShop({ everyStack: both('shop and inside'), ...both('shop') }),
    });
    await run(() => at.catalog.push('product', { id: 1 }));
    const levels = ['app', 'shop and inside', 'shop'];
    expect(log).toEqual(
      ['ask', 'tell'].flatMap((kind) => levels.map((level) => `${kind} ${level}`)),
    );
  });

  test.each([
    ['at once', (answer) => answer],
    ['by promise', async (answer) => answer],
  ])("an outer guard's refusal, given %s, is the last word", async (_, give) => {
    const own = vi.fn();
    await showShop({
      everyStack: { beforeNavigate: ({ to }) => give(to.name !== 'product') },
      tabs: withShop({ beforeNavigate: own }),
    });
    own.mockClear();
    await run(() => at.catalog.push('product', { id: 1 }));
    expect([names(at.catalog), own.mock.calls]).toEqual(['catalog', []]);
  });

  test('wraps at every level, but for a screen or a stack that says null', async () => {
    const home = defineScreen(<StackTabs tabs={tabs} />, { wrapper: null });
    const screens = { home, checkout: <Checkout wrapper={null} /> };
    const { root } = await showShop({ everyStack: { wrapper: Wrapper }, screens });
    await run(() => root.push('checkout'));
    expect(wrapped()).toEqual(['catalog', 'checkout']);
  });

  test('passes through tabs that are in no screen, which it never sees as one', async () => {
    const asked = new Set();
    const beforeNavigate = ({ to }) => void asked.add(to.name);
    render(
      <StackProvider everyStack={{ beforeNavigate, wrapper: Wrapper }}>
        <StackTabs tabs={tabs} />
      </StackProvider>,
    );
    expect([[...asked], wrapped()]).toEqual([['catalog'], ['catalog']]);
  });

  test('hands down nothing that makes a stack what it is, and says so', async () => {
    expectConsole(/`everyStack` can't hand down `modal`/);
    await showShop({ everyStack: { modal: true } });
    expect([shown(), screen.queryByRole('dialog')]).toEqual([['catalog'], null]);
  });
});

describe('a provider with pages', () => {
  function show(initial, children) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const app = (content) => (
      <StackProvider screens={{ [initial]: Page }} initial={initial}>
        {content}
      </StackProvider>
    );
    const { rerender } = render(app(children));
    return (content) => rerender(app(content));
  }

  test('and no outlet warns', () => {
    expectConsole(/"lonely" is a page, but its stack has no <StackOutlet>/);
    show('lonely', null);
    vi.advanceTimersByTime(1000);
  });

  test('and an outlet that comes a little later does not', () => {
    const warn = vi.spyOn(console, 'warn');
    const update = show('late', null);
    vi.advanceTimersByTime(200);
    update(<StackOutlet />);
    vi.advanceTimersByTime(1000);
    expect(warn).not.toHaveBeenCalled();
  });
});
