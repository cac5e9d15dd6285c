import {
  createStack,
  createStackHooks,
  defineScreen,
  reduxDevTools,
  StackProvider,
} from 'stackway';
import { useStack, useStackParams } from 'stackway';
import { expectTypeOf, test } from 'vitest';
import { Home, Message, screens, type AppScreens } from './screens';

test('`initial` is checked against `screens`', () => {
  void (<StackProvider screens={screens} initial="home" />);
  void (<StackProvider screens={screens} initial={Home} />);
  void (
    <StackProvider screens={screens} initial={['home', { name: 'memo', params: { id: 7 } }]} />
  );
  void (<StackProvider screens={{ inline: <Message id={1} /> }} initial="inline" />);
  // @ts-expect-error -- no such screen
  void (<StackProvider screens={screens} initial="nope" />);
  // @ts-expect-error -- params are missing
  void (<StackProvider screens={screens} initial={{ name: 'message' }} />);
  // @ts-expect-error -- no such screen
  createStack({ screens, initial: ['home', 'nope'] });
});

test('callbacks and redirects are typed by `screens`', () => {
  void (
    <StackProvider
      screens={{ home: Home, message: Message }}
      plugins={[reduxDevTools()]}
      onChange={([root]) => expectTypeOf(root!.name).toEqualTypeOf<'home' | 'message'>()}
      beforeNavigate={async ({ to }) => to?.name !== 'message' || { name: 'home' }}
    />
  );
  // @ts-expect-error -- no such screen
  createStack({ screens, beforeNavigate: () => ({ name: 'nope' }) });
});

test('a provider takes a typed stack', () => {
  void (<StackProvider stack={createStack({ screens })} />);
  void (<StackProvider stack={createStack()} />);
});

test('with no types given, names are strings', function useTest() {
  const { push, current } = useStack();
  push('anything', { any: 'params' });
  push('anything');
  expectTypeOf(current!.name).toEqualTypeOf<string>();
  expectTypeOf(useStackParams<{ id: number }>().id).toEqualTypeOf<number>();
  // @ts-expect-error -- no name
  push(7);
});

test('the generic types one call', function useTest() {
  const { push } = useStack<AppScreens>();
  push('message', { id: 7 });
  // @ts-expect-error -- no such screen
  push('nope');
});

// These screens call hooks that are typed by the map that they are in.
const wizard = createStackHooks<typeof steps>('wizard');

function Plan() {
  const { push } = wizard.useStack();
  return <button onClick={() => push('pay', { cents: 100 })} />;
}
const Pay = (_: { cents: number }) => wizard.useStackParams('pay').cents.toFixed();
const Receipt = () => useStack<typeof steps>().depth.toFixed();
const steps = { plan: Plan, pay: defineScreen(Pay).returns<boolean>(), receipt: Receipt };

test('createStackHooks types every hook, with no circular inference', function useTest() {
  expectTypeOf(steps).not.toBeAny();
  expectTypeOf(wizard.useStackParams('pay')).toEqualTypeOf<{ cents: number }>();
  expectTypeOf(wizard.useTransitionState().to!.name).toEqualTypeOf<keyof typeof steps>();
  const { close, setParams } = wizard.useScreen('pay');
  close(true);
  setParams({ cents: 1 });
  // @ts-expect-error -- a wrong result
  close('yes');
  // @ts-expect-error -- a wrong type
  setParams({ cents: '1' });
  // @ts-expect-error -- no such screen
  wizard.useStack().push('nope');
});
