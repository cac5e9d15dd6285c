import { backOut } from 'framer-motion';
import type { ComponentProps } from 'react';
import { createStack, defineScreen, StackFooter, StackProvider, StackSplit } from 'stackway';
import { StackTabs, useScreenScroller } from 'stackway';
import type { Stack, StackOptions, StackProviderProps } from 'stackway';
import { renderScreen, type TestStackOptions } from 'stackway/testing';
import { expectTypeOf, test } from 'vitest';

const Home = () => null;
const Message = (_: { id: number }) => null;
const Search = (_: { query: string }) => null;
const screens = {
  home: Home,
  message: defineScreen(Message, { load: () => ({ subject: 'Hello' }), pane: 'full' }),
};
const stack = createStack({ screens });

test('`navigate` takes a component, with its props as params', () => {
  stack.navigate(Home);
  stack.navigate(Search, { query: 'tea' });
  // @ts-expect-error -- params are missing
  stack.navigate(Search);
  // @ts-expect-error -- a wrong param
  stack.navigate(Search, { query: 7 });
});

test('`reset` takes components as names, each with its own params', () => {
  stack.reset({ name: Home });
  stack.reset({ name: Message, params: { id: 7 } });
  stack.reset([
    'home',
    { name: 'message', params: { id: 7 } },
    { name: Message, params: { id: 7 } },
    { name: Search, params: { query: 'tea' } },
  ]);
  // @ts-expect-error -- params are missing
  stack.reset({ name: Message });
  // @ts-expect-error -- a wrong param
  stack.reset(['home', { name: Message, params: { id: '7' } }]);
  // @ts-expect-error -- a wrong name
  stack.reset(['nowhere', { name: Message, params: { id: 7 } }]);
});

test('so does `initial`', () => {
  void (<StackProvider initial={{ name: Message, params: { id: 7 } }} />);
  void (
    <StackProvider screens={screens} initial={['home', { name: Message, params: { id: 7 } }]} />
  );
  void (<StackProvider<typeof screens> initial={{ name: Search, params: { query: 'tea' } }} />);
  createStack({ screens, initial: ['home', { name: Search, params: { query: 'tea' } }] });
  // @ts-expect-error -- a wrong param
  void (<StackProvider screens={screens} initial={{ name: Message, params: { id: '7' } }} />);
  // @ts-expect-error -- a wrong param
  createStack({ initial: [{ name: Search, params: { id: 7 } }] });
});

test("a tab's and a test's `initial` take one too", () => {
  const initial = { name: Message, params: { id: 7 } };
  void (<StackTabs tabs={{ mail: { label: 'Mail', screens, initial } }} />);
  renderScreen(Home, { initial });
});

test('a declared `initial` can be passed on', () => {
  type S = typeof screens;
  void ((props: ComponentProps<typeof StackProvider>) => <StackProvider {...props} />);
  void ((id?: number) => (
    <StackProvider screens={screens} initial={id ? { name: Message, params: { id } } : 'home'} />
  ));
  void ((id?: number) => stack.reset(id ? 'home' : { name: Search, params: { query: '' } }));
  void ((props: Partial<StackProviderProps<S>>) => (
    <StackProvider screens={screens} initial="home" {...props} />
  ));
  void ((props: TestStackOptions<S>) => <StackProvider screens={screens} {...props} />);
  void (<I extends NonNullable<StackOptions<S>['initial']>>(initial: I) => {
    createStack({ screens, initial });
    stack.reset(initial);
  });
  void (<T extends S>(props: StackProviderProps<T>) => <StackProvider {...props} />);
  void (<T,>(own: Stack<T>, initial: NonNullable<StackOptions<T>['initial']>) =>
    own.reset(initial));
});

test('an easing may be a function, and `instant` is for calls', () => {
  stack.push('home', {}, { easing: backOut, instant: true });
  void (<StackProvider animateInitial easing={(progress) => progress ** 2} />);
  // @ts-expect-error -- only a call takes it
  defineScreen(Home, { instant: true });
});

test('the split, the footer and the scroller', () => {
  void (<StackSplit minWidth={900} listWidth="30%" placeholder={<p />} className="mail" />);
  void (<StackFooter className="bar">Total</StackFooter>);
  expectTypeOf(useScreenScroller()).toEqualTypeOf<HTMLElement | null>();
  // @ts-expect-error -- no such pane
  defineScreen(Home, { pane: 'detail' });
});

test("a test's data has the type of the screen's", () => {
  renderScreen('message', { screens, params: { id: 7 }, data: { subject: 'Hi' } });
  renderScreen(Message, { name: 'message', params: { id: 7 }, data: 7 });
  // @ts-expect-error -- not what `load` gives
  renderScreen('message', { screens, params: { id: 7 }, data: 7 });
});
