import { render } from '@testing-library/react';
import { useState } from 'react';
import { defineScreen, StackModal, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { useLeaveGuard, useScreen, useStack } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { beforeEach } from 'vitest';
import { run } from '../nesting/support';

export { peek, press, pressTab, run, selected, shown } from '../nesting/support';
export { deferred, stackError } from '../core/support';

/** The hooks of the latest screen to render under each name, and every name that has rendered. */
export const at = {};
export const renders = [];
beforeEach(() => {
  Object.keys(at).forEach((name) => delete at[name]);
  renders.length = 0;
});

export function Page({ guard = undefined, children = null, ...params }) {
  const screen = useScreen();
  const stack = useStack();
  useLeaveGuard(guard, !!guard);
  at[screen.name] = Object.assign(Object.create(stack), screen);
  renders.push(screen.name);
  return (
    <>
      <h1>{[screen.name, ...Object.values(params)].join(' ')}</h1>
      {children}
    </>
  );
}

export const pages = (...names) => Object.fromEntries(names.map((name) => [name, Page]));
export const dialog = defineScreen(Page, { modal: true });
export const views = (
  <>
    <StackOutlet />
    <StackModal />
  </>
);

export const tabs = {
  shop: {
    label: 'Shop',
    screens: { ...pages('catalog', 'product'), options: dialog },
    initial: 'catalog',
    children: views,
  },
  saved: { label: 'Saved', screens: pages('list', 'item'), initial: 'list' },
  account: { label: 'Account', screens: pages('profile', 'invoice'), initial: 'profile' },
};

export const Checkout = (props) => (
  <StackProvider id="steps" screens={pages('address', 'pay')} initial="address" {...props}>
    <StackOutlet />
  </StackProvider>
);

const withId = (path, parent) => ({ path, params: { id: Number }, parent });

export const routes = {
  home: {
    path: '/',
    stacks: {
      shop: {
        catalog: { path: '/shop', params: { sort: String } },
        product: withId('/shop/:id', 'catalog'),
      },
      saved: { list: '/saved', item: withId('/saved/:id', 'list') },
      account: { profile: '/account', invoice: withId('/account/billing/:id', 'profile') },
    },
  },
  cart: '/cart',
  settings: '/settings',
  signIn: { path: '/sign-in', params: { next: String } },
  checkout: {
    path: '/checkout',
    parent: 'home',
    stacks: { steps: { address: '/address', pay: '/pay' } },
  },
};

const PRIVATE = ['profile', 'invoice', 'settings', 'pay'];

/** The usual guard: a private screen sends a stranger to sign in. */
export const signInGuard = (user) => (navigation) =>
  PRIVATE.includes(navigation.to?.name) && !user
    ? { name: 'signIn', params: { next: navigation.href } }
    : undefined;

/** A shop with three tabs, root pages and a nested checkout. `guard` is made anew for each user. */
export function createShop({
  history: options = {},
  plugin = options && memoryHistory({ routes, ...options }),
  tabs: tabProps = {},
  screens: more = {},
  user: firstUser = undefined,
  guard = undefined,
  everyStack = {},
  ...props
} = {}) {
  const app = { history: plugin };
  const screens = {
    home: <StackTabs aria-label="Sections" tabs={tabs} {...tabProps} />,
    ...pages('cart', 'signIn', 'settings', 'missing'),
    confirm: dialog,
    checkout: <Checkout />,
    ...more,
  };
  const capture = { connect: (stack) => void (app.root = stack) };

  function App() {
    const [user, setUser] = useState(firstUser);
    app.setUser = setUser;
    return (
      <StackProvider
        screens={screens}
        initial="home"
        plugins={plugin ? [plugin, capture] : [capture]}
        everyStack={{ beforeNavigate: guard?.(user), ...everyStack }}
        {...props}
      >
        {views}
      </StackProvider>
    );
  }
  return Object.assign(app, { element: <App /> });
}

export async function showShop(options = {}) {
  const app = createShop(options);
  app.view = render(app.element);
  await run(() => {});
  return app;
}

/** A stack from the bottom up, as in `'catalog product'`. */
export const names = (stack) =>
  (stack.getState?.() ?? stack).entries.map(({ name }) => name).join(' ');
