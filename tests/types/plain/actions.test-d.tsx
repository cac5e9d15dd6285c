import { createStack, defineScreen, lazyScreen, useScreen, useStack } from 'stackway';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { Home, Message, screens, type AppScreens } from './screens';

const stack = createStack({ screens });

test('a name must be in the map', () => {
  stack.push('home');
  // @ts-expect-error -- no such screen
  stack.push('nope');
  // @ts-expect-error -- no such screen
  stack.replace('nope');
  // @ts-expect-error -- no such screen
  stack.navigate('nope');
  // @ts-expect-error -- no such screen
  stack.preload('nope');
});

test('params are the props, and may be left out only where none is required', () => {
  stack.push('message', { id: 7, draft: true });
  stack.push('search');
  stack.push('home', {}, { transition: 'fade' });
  stack.push('home', undefined, { modal: true });
  stack.push('shape', { kind: 'square', side: 1 });
  // @ts-expect-error -- params are missing
  stack.push('message');
  // @ts-expect-error -- a param is missing
  stack.replace('message', {});
  // @ts-expect-error -- a wrong type
  stack.navigate('message', { id: '7' });
  // @ts-expect-error -- no such param
  stack.push('message', { id: 7, extra: true });
  // @ts-expect-error -- it takes no params
  stack.push('home', { id: 7 });
  // @ts-expect-error -- half of each member of a union
  stack.push('shape', { kind: 'circle', side: 1 });
});

test('every kind of screen gives its params', () => {
  type Kind = 'memo' | 'class' | 'reactLazy' | 'defined' | 'lazy' | 'lazyNamed' | 'forwardRef';
  type Entry = Extract<ReturnType<typeof stack.getState>['entries'][number], { name: Kind }>;
  expectTypeOf<Entry['name']>().toEqualTypeOf<Kind>();
  expectTypeOf<Entry['params']['id']>().toEqualTypeOf<number>();
  stack.push('forwardRef', { id: 7 });
  stack.push('element');
  // @ts-expect-error -- an element has its props already
  stack.push('element', { id: 7 });
});

test('key and ref are no params', () => {
  const withKey = { id: 7, key: 'k' };
  // @ts-expect-error -- reserved
  stack.push('message', withKey);
  // @ts-expect-error -- reserved, though it is a prop
  stack.push('forwardRef', { id: 7, ref: () => {} });
  // @ts-expect-error -- reserved in an untyped stack too
  createStack().push('any', { key: 'k' });
});

test('a component that is in no map is checked against its props', () => {
  stack.push(Home);
  stack.replace(Message, { id: 7 });
  // @ts-expect-error -- params are missing
  stack.push(Message);
  // @ts-expect-error -- a wrong type
  stack.push(Message, { id: '7' });
});

test('a result has the type that `returns` gave, or undefined', () => {
  expectTypeOf(stack.push('pickDate').result).toEqualTypeOf<Promise<Date | undefined>>();
  expectTypeOf(stack.push('lazy', { id: 7 }).result).toEqualTypeOf<Promise<string | undefined>>();
  expectTypeOf(stack.push('home').result).toEqualTypeOf<Promise<unknown>>();
  expectTypeOf(stack.pop().result).toEqualTypeOf<Promise<undefined>>();
});

test("options see the screen's params, and each stands only where it has a meaning", () => {
  stack.push('message', { id: 7 }, { title: ({ id }) => id.toFixed(), force: true });
  defineScreen(Message, {
    validate: z.object({ id: z.number() }),
    beforeEnter: ({ id }) => id > 0,
  });
  lazyScreen(async () => ({ default: Message }), { title: ({ id }) => id.toFixed() });
  defineScreen(Home, { errorFallback: ({ retry }) => <button onClick={retry} />, fallback: <p /> });
  // @ts-expect-error -- for a screen only
  stack.push('home', {}, { beforeEnter: () => true });
  // @ts-expect-error -- for a call only
  defineScreen(Home, { force: true });
  // @ts-expect-error -- no such param
  defineScreen(Message, { title: ({ subject }) => subject });
});

test('reset takes what `initial` takes, and live entries', () => {
  stack.reset(['home', Home, { name: 'message', params: { id: 7 } }, ...stack.getState().entries]);
  stack.reset([]);
  // @ts-expect-error -- params are missing
  stack.reset('message');
  // @ts-expect-error -- a wrong type
  stack.reset([{ name: 'message', params: { id: '7' } }]);
  // @ts-expect-error -- the component needs params
  stack.reset(Message);
});

test('the ways back are click handlers', function useTest() {
  const { pop, popToRoot, dismiss } = useStack<AppScreens>();
  const { close } = useScreen();
  void (<button onClick={pop} onKeyUp={popToRoot} onBlur={dismiss} onDoubleClick={close} />);
  // @ts-expect-error -- no count
  pop('home');
});

test("an entry's name narrows its params", () => {
  stack.on('start', ({ to }) => {
    if (to?.name === 'message') expectTypeOf(to.params.id).toEqualTypeOf<number>();
  });
});
