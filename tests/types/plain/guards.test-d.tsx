import { createStack, defineScreen, lazyScreen, StackProvider } from 'stackway';
import { test } from 'vitest';
import { Home, Message, screens } from './screens';

declare const user: { isAdmin: boolean } | undefined;
declare const member: { isAdmin: boolean } | null;

test('a guard allows with true or with nothing', () => {
  defineScreen(Home, { beforeEnter: () => !!user?.isAdmin });
  defineScreen(Home, { beforeEnter: () => member && member.isAdmin });
  defineScreen(Home, { beforeEnter: async () => {} });
  defineScreen(Home, { beforeEnter: () => (user ? undefined : false) });
  createStack({ screens, beforeNavigate: async () => user?.isAdmin ?? false });
  createStack({
    screens,
    beforeNavigate() {
      if (!user) return false;
    },
  });
});

test('a guard that gives boolean | undefined does not compile', () => {
  // @ts-expect-error -- undefined would let a guest in
  defineScreen(Home, { beforeEnter: () => user?.isAdmin });
  // @ts-expect-error -- the same by promise
  defineScreen(Home, { beforeEnter: async () => user && user.isAdmin });
  // @ts-expect-error -- the same on a lazy screen
  lazyScreen(async () => Home, { beforeEnter: () => user?.isAdmin });
  // @ts-expect-error -- the same in beforeNavigate
  createStack({ screens, beforeNavigate: () => user?.isAdmin });
  // @ts-expect-error -- the same by promise
  createStack({ screens, beforeNavigate: async () => user?.isAdmin });
  // @ts-expect-error -- the same on a provider
  void (<StackProvider screens={screens} beforeNavigate={() => user?.isAdmin} />);
});

test('beforeEnter may redirect, and keeps its typed params', () => {
  defineScreen(Message, {
    beforeEnter: ({ id }) => (user ? undefined : { name: 'signIn', params: { id: id.toFixed() } }),
  });
  defineScreen(Home, { beforeEnter: async () => !!user || { name: 'signIn' } });
  // @ts-expect-error -- a redirect needs a name
  defineScreen(Home, { beforeEnter: () => ({ to: 'signIn' }) });
  // @ts-expect-error -- a name alone is no redirect
  defineScreen(Home, { beforeEnter: () => 'signIn' });
  // @ts-expect-error -- a user is no answer
  defineScreen(Home, { beforeEnter: () => member });
});

test("beforeNavigate's redirect is checked against the screens", () => {
  createStack({ screens, beforeNavigate: () => !!user || { name: 'message', params: { id: 1 } } });
  // @ts-expect-error -- no such screen
  createStack({ screens, beforeNavigate: () => !!user || { name: 'signIn' } });
});
