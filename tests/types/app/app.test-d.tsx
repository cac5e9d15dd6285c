import type { ComponentProps } from 'react';
import { createStack, defineScreen, StackLink, StackProvider, StackTabs } from 'stackway';
import { useScreen, useStack, useStackParams, useTabs } from 'stackway';
import type { Navigation, StackEvent, StackHandle, StackLinkProps } from 'stackway';
import { browserHistory, type Route } from 'stackway/history';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

// Screens call hooks that are typed by the maps that they are in, which must not be circular.
function Catalog() {
  const { push } = useStack();
  return <StackLink to="invoice" params={{ id: 1 }} onFocus={() => push('cart')} />;
}
const Product = (_: { id: number }) => useStack('shop').depth;
const Invoice = (_: { id: number; since?: Date }) => useStackParams('invoice').id;
const SignIn = (_: { next?: string }) => null;

const shop = { catalog: Catalog, product: Product, help: (_: { topic: string }) => null };
const account = {
  invoice: defineScreen(Invoice).returns<boolean>(),
  help: (_: { page: number }) => null,
  signIn: (_: { other: true }) => null,
};
function Home() {
  return (
    <StackTabs
      backBehavior="initial"
      whenHidden="freeze"
      tabs={{
        shop: { label: 'Shop', screens: shop, beforeNavigate: () => ({ name: 'cart' }) },
        account: { label: 'Account', screens: account },
      }}
    />
  );
}
const screens = { home: defineScreen(Home, { wrapper: null }), cart: Catalog, signIn: SignIn };

declare module 'stackway' {
  interface Register {
    screens: typeof screens;
    stacks: { shop: typeof shop; account: typeof account };
  }
}

test('a bare useStack takes every registered name', function useTest() {
  const { push, href, current } = useStack();
  expectTypeOf(push('invoice', { id: 1 }).result).resolves.toEqualTypeOf<boolean | undefined>();
  expectTypeOf(href('product', { id: 1 })).toEqualTypeOf<string | undefined>();
  expectTypeOf(current!.name).toEqualTypeOf<keyof typeof screens>();
  // @ts-expect-error -- no such screen
  push('nope');
  // @ts-expect-error -- a wrong param
  push('product', { id: '1' });
  // @ts-expect-error -- its params are missing
  href('product');
});

test("where names clash the main stack wins, and between others either's params pass", function useTest() {
  const { push } = useStack();
  push('signIn', { next: '/' });
  push('help', { topic: 'tea' });
  push('help', { page: 1 });
  // @ts-expect-error -- the tab's, which the main stack's hides
  push('signIn', { other: true });
  // @ts-expect-error -- neither's
  push('help', {});
});

test("an id gives that stack's entries, and an unregistered one passes", function useTest() {
  const { current, push } = useStack('shop');
  expectTypeOf(current!.name).toEqualTypeOf<keyof typeof shop>();
  push('cart');
  useStack('app').push('invoice', { id: 1 });
  // @ts-expect-error -- its own `help` has a topic
  push('help', { page: 1 });
});

test('a type argument means that map alone', function useTest() {
  // @ts-expect-error -- another stack's
  useStack<typeof shop>().push('cart');
  // @ts-expect-error -- another stack's
  useStack<typeof screens>('shop').push('catalog');
  // @ts-expect-error -- another stack's
  void (<StackLink<typeof shop> to="cart" />);
});

test("a screen's hooks take every registered name", function useTest() {
  expectTypeOf(useStackParams('product')).toEqualTypeOf<{ id: number }>();
  useScreen('invoice').setParams({ id: 2 }, { push: true });
  // @ts-expect-error -- a wrong result
  useScreen('invoice').close('paid');
});

test('released types still take what the hooks give', function useTest() {
  const handle: StackHandle = useStack();
  const { back, revalidate } = handle;
  void (<button onClick={back} onBlur={revalidate} />);
  expectTypeOf<StackEvent>().toExtend<Navigation>();
  expectTypeOf<StackEvent>().not.toHaveProperty('href');
  expectTypeOf<Navigation['href']>().toEqualTypeOf<string | undefined>();
});

test('a link takes every registered name, also through a wrapper', () => {
  void ((props: StackLinkProps) => <StackLink {...props} />);
  void ((props: ComponentProps<typeof StackLink>) => <StackLink {...props} className="link" />);
  void ((to: 'cart' | 'catalog', action?: 'push' | 'replace') => <StackLink {...{ to, action }} />);
  void ((id: string) => <StackLink action="popTo" to={id} />);
  void (<StackLink action="preload" to="product" />);
  // @ts-expect-error -- any text is no name
  void ((to: string) => <StackLink to={to} />);
  // @ts-expect-error -- no such screen
  void (<StackLink action="preload" to="nope" />);
});

test('everyStack sees, and may redirect to, every screen', () => {
  void (
    <StackProvider
      screens={screens}
      everyStack={{
        labels: { back: 'Zurück' },
        beforeNavigate: ({ to, href }) =>
          to?.name === 'invoice' && to.params.id > 1
            ? { name: 'signIn', params: { next: href } }
            : undefined,
      }}
    />
  );
  // @ts-expect-error -- no such screen
  void (<StackProvider everyStack={{ beforeNavigate: () => ({ name: 'nope' }) }} />);
  // @ts-expect-error -- each stack has its own
  void (<StackProvider everyStack={{ initial: 'home' }} />);
});

test('the routes of a registered stack are checked, and those of another are not', () => {
  const since = {
    parse: (text: string) => new Date(text),
    stringify: (date: Date) => date.toJSON(),
  };
  browserHistory({
    links: true,
    onPageView: ({ href, title }) => void [href.length, title.length],
    routes: {
      home: {
        stacks: {
          shop: {
            product: {
              path: '/:id',
              params: { id: z.number() },
              fallthrough: true,
              parent: ({ id }) => ({ name: 'help', params: { topic: id.toFixed() } }),
            },
          },
          account: { invoice: { params: { id: Number, since }, absolute: true } },
          other: { anything: { path: '/x', parent: 'else' } },
        },
      },
    },
  });
  // @ts-expect-error -- no such screen in that stack
  browserHistory({ routes: { home: { stacks: { shop: { catalog: '/', invoice: '/x' } } } } });
  const inShop = (product: NonNullable<NonNullable<Route['stacks']>['shop']>['product']) => product;
  // @ts-expect-error -- a wrong type
  inShop({ params: { id: String } });
  // @ts-expect-error -- it parses to another type
  inShop({ params: { id: since } });
});

test("a store's open, and useTabs, are typed", function useTest() {
  const { open } = createStack({ screens });
  open('shop', 'product', { id: 1 });
  // @ts-expect-error -- a screen of another stack
  open('shop', 'invoice', { id: 1 });
  // @ts-expect-error -- no such tab
  useTabs<'shop' | 'account'>().select('cart');
  const { listProps, tabProps } = useTabs();
  void (
    <nav {...listProps}>
      <a href="/shop" {...tabProps('shop')} />
      <button {...tabProps('shop')} />
    </nav>
  );
});
