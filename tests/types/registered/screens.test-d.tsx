import { Component, forwardRef, memo } from 'react';
import { createStack, defineScreen, lazyScreen, StackProvider } from 'stackway';
import { useScreen, useScreenData, useStack, useStackParams, useTransitionState } from 'stackway';
import { renderScreen } from 'stackway/testing';
import { expectTypeOf, test } from 'vitest';

// Every kind of screen calls hooks that are typed by the map that it is in.
function Inbox() {
  const { push } = useStack();
  return <button onClick={() => push('message', { id: 7 })} />;
}
const Message = (_: { id: number }) => useStackParams('message').id.toFixed();
function PickDate() {
  const { close } = useScreen('pickDate');
  return <button onClick={() => close(new Date())} />;
}
const Memoised = memo(function Memoised(_: { id: number }) {
  const { depth } = useStack();
  return <p>{depth}</p>;
});
const Forwarded = forwardRef<HTMLButtonElement, { id: number }>(function Forwarded(_, ref) {
  const { pop } = useStack();
  return <button ref={ref} onClick={pop} />;
});
class Classic extends Component<{ id: number }> {
  override render() {
    return <Inbox />;
  }
}

const Product = (_: { id: number }) => <h1>{useScreenData('product').name}</h1>;

const screens = {
  inbox: Inbox,
  message: Message,
  pickDate: defineScreen(PickDate, { modal: true }).returns<Date>(),
  memoised: Memoised,
  forwarded: Forwarded,
  classic: Classic,
  element: <Inbox />,
  product: defineScreen(Product, {
    load: async ({ id }) => ({ name: id.toFixed() }),
    title: (_, data) => data?.name ?? 'Product',
  }),
  lazy: lazyScreen(async () => ({ default: Message })),
};

declare module 'stackway' {
  interface Register {
    screens: typeof screens;
  }
}

test('Register types the hooks, with no circular inference', function useTest() {
  const { push, current } = useStack();
  expectTypeOf(current!.name).toEqualTypeOf<keyof typeof screens>();
  expectTypeOf(useTransitionState().from!.name).toEqualTypeOf<keyof typeof screens>();
  expectTypeOf(useStackParams('memoised')).toEqualTypeOf<{ id: number }>();
  expectTypeOf(useScreenData('product')).toEqualTypeOf<{ name: string }>();
  expectTypeOf(push('pickDate').result).toEqualTypeOf<Promise<Date | undefined>>();
  // @ts-expect-error -- no such screen
  push('nope');
  // @ts-expect-error -- a wrong type
  push('lazy', { id: '7' });
  // @ts-expect-error -- no such screen
  useStackParams('nope');
  // @ts-expect-error -- a wrong result
  useScreen('pickDate').close('tomorrow');
});

test('a provider is typed by its own screens, or else by the registered ones', () => {
  void (<StackProvider screens={screens} initial="inbox" />);
  void (<StackProvider screens={{ other: Inbox }} initial="other" />);
  void (<StackProvider stack={createStack({ screens })} />);
  void (<StackProvider initial={Inbox} />);
  void (<StackProvider stack={createStack()} />);
  // @ts-expect-error -- a screen of the registered stack, not of this one
  void (<StackProvider screens={{ other: Inbox }} initial="inbox" />);
});

test('the generic overrides Register', function useTest() {
  const { push } = useStack<{ other: typeof Inbox }>();
  push('other');
  // @ts-expect-error -- a screen of the registered stack, not of this one
  push('inbox');
});

test("renderScreen's placeholders have the registered names", () => {
  renderScreen(Inbox, { initial: 'pickDate' });
  // @ts-expect-error -- no such screen
  renderScreen(Inbox, { initial: 'nope' });
});
