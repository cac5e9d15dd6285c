import { createStack, defineScreen, defineTransition, sharedAxisZ } from 'stackway';
import { test } from 'vitest';

const transitions = { depth: sharedAxisZ, rise: defineTransition({ extends: 'fade' }) };
declare module 'stackway' {
  interface Register {
    transitions: typeof transitions;
  }
}

const Home = () => null;
const screens = { home: Home };

test('registered names, built-in names and objects are transitions', () => {
  const stack = createStack({ screens, transitions, transition: 'rise', groupTransition: 'depth' });
  stack.push('home', {}, { transition: 'fade' });
  stack.pop(1, { transition: sharedAxisZ });
  defineScreen(Home, { transition: 'depth' });
});

test('any other name does not compile', () => {
  // @ts-expect-error -- not registered
  createStack({ screens, transitions }).push('home', {}, { transition: 'deep' });
  // @ts-expect-error -- not registered
  createStack({ screens, transitions, groupTransition: 'deep' });
  // @ts-expect-error -- not registered
  defineScreen(Home, { transition: 'deep' });
});
