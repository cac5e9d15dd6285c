import { createStack, createStackHooks, defineScreen, StackLink, useStack } from 'stackway';
import type { MoveOutcome } from 'stackway';
import { browserHistory, memoryHistory, persist } from 'stackway/history';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { Home, screens, type AppScreens } from './screens';

declare const session: { id: string } | undefined;

const stack = createStack({ screens });
const hooks = createStackHooks<AppScreens>();

test('user is a function that gives a name or null, at once or by promise', () => {
  browserHistory({ user: () => session?.id ?? null });
  memoryHistory({ user: () => 7 });
  persist({ key: 'form', user: async () => session?.id });
  // @ts-expect-error -- a value would not follow a sign-out
  browserHistory({ user: 'ada' });
  // @ts-expect-error -- every object has the same text
  persist({ key: 'form', user: () => session });
  // @ts-expect-error -- a flag names nobody
  browserHistory({ user: async () => !!session });
});

test("browserHistory's params take the types that a route's do", () => {
  browserHistory({ params: { q: String, page: Number, tags: [String], sort: z.enum(['new']) } });
  browserHistory<AppScreens>({ params: { query: String }, routes: { search: true } });
  // @ts-expect-error -- each param needs its type
  browserHistory({ params: ['q'] });
  // @ts-expect-error -- a constructor, and not its name
  browserHistory({ params: { q: 'string' } });
});

test('restore is a boolean on a screen and on a call', () => {
  defineScreen(Home, { restore: true });
  stack.push('home', {}, { restore: false });
  // @ts-expect-error -- not a boolean
  defineScreen(Home, { restore: 'never' });
});

test('every move has an outcome', () => {
  expectTypeOf<MoveOutcome>().toEqualTypeOf<'moved' | 'refused' | 'unchanged'>();
  expectTypeOf(stack.push('home').outcome).toEqualTypeOf<Promise<MoveOutcome>>();
  expectTypeOf(stack.back().outcome).toEqualTypeOf<Promise<MoveOutcome>>();
  expectTypeOf(stack.open('tab', 'any').outcome).toEqualTypeOf<Promise<MoveOutcome>>();
});

test("setResult takes the screen's result, and error is unknown", function useTest() {
  const { setResult, error } = hooks.useScreen('pickDate');
  setResult(new Date());
  setResult(undefined);
  expectTypeOf(error).toBeUnknown();
  // @ts-expect-error -- a wrong result
  setResult('tomorrow');
});

test('pop takes options with or without a count', () => {
  stack.pop({ force: true });
  stack.pop(2, { force: true });
  void (<button onClick={stack.pop} />);
  // @ts-expect-error -- no such option
  stack.pop({ forced: true });
});

test('leaveFor takes an address, on a store and from useStack', function useTest() {
  expectTypeOf(stack.leaveFor('https://bank.example')).toBeVoid();
  useStack().leaveFor(new URL('https://bank.example'));
  // @ts-expect-error -- it needs an address
  stack.leaveFor();
});

test('revalidate takes keep, and can be a click handler', () => {
  stack.revalidate({ keep: true });
  void (<button onClick={stack.revalidate} />);
  // @ts-expect-error -- keep is an option
  stack.revalidate(true);
});

test("a link's preload is a boolean", () => {
  void (<StackLink<AppScreens> to="home" preload={false} />);
  // @ts-expect-error -- not a boolean
  void (<StackLink<AppScreens> to="home" preload="hover" />);
});
