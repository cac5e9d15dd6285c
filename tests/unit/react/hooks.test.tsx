import { act, fireEvent, render, screen } from '@testing-library/react';
import { memo, useEffect } from 'react';
import {
  createStackHooks,
  defineScreen,
  useLeaveGuard,
  useScreen,
  useScreenEffect,
} from 'stackway';
import { useScreenState, useStack, useStackParams, useTransitionState } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { allowRenderError, App, deferred, drawn, names, Probe, probes } from './support';
import { run, show, stackError } from './support';

/** A component that calls a hook, and the list of what that gave in each commit. */
function watch(useValue) {
  const values = [];
  const Watcher = memo(function Watcher() {
    const value = useValue();
    useEffect(() => {
      values.push(value);
    });
    return null;
  });
  return [<Watcher key="watcher" />, values];
}

describe('useStack', () => {
  test('gives entries, current, depth and canGoBack', async () => {
    const { stack } = show({ screens: { c: defineScreen(Probe, { allowBack: false }) } });
    const fields = () => {
      const { entries, current, depth, canGoBack } = probes.a.stack;
      expect(entries).toBe(stack.getState().entries);
      return [current.name, depth, canGoBack];
    };
    expect(fields()).toEqual(['a', 1, false]);
    await run(() => stack.push('b'));
    expect(fields()).toEqual(['b', 2, true]);
    await run(() => stack.push('c'));
    expect(fields()).toEqual(['c', 3, false]);
  });

  test.each([
    ['push', 0],
    ['canGoBack', 1],
    ['depth', 3],
    ['current', 3],
    ['entries', 4],
  ])('a component that reads only %s renders %i times for four navigations', async (field, n) => {
    const [children, values] = watch(() => useStack()[field]);
    const { stack } = show({ children });
    values.length = 0;
    await run(() => stack.push('b'));
    await run(() => stack.push('c'));
    await run(() => stack.replace('d'));
    await run(() => stack.remove(stack.getState().entries[1].id));
    expect(values).toHaveLength(n);
  });

  test('the actions stay the same while the fields change', async () => {
    const [children, values] = watch(() => ({ ...useStack() }));
    const { stack, update } = show({ children });
    await run(() => stack.push('b'));
    update({ duration: 1 });
    const { entries, current, depth, canGoBack, ...actions } = values[0];
    expect(values.at(-1)).toEqual({ ...values.at(-1), ...actions, depth: 2 });
  });

  test('a field that is first read in a later render is followed from then on', async () => {
    function Depth({ shown }) {
      const stack = useStack();
      return shown && <p>depth {stack.depth}</p>;
    }
    const { stack, update } = show({ children: <Depth /> });
    await run(() => stack.push('b'));
    update({ children: <Depth shown /> });
    expect(screen.getByText('depth 2')).toBeVisible();
    await run(() => stack.push('c'));
    expect(screen.getByText('depth 3')).toBeVisible();
  });

  test('neither a navigation nor a render of the provider renders a screen that did not ask', async () => {
    const Quiet = vi.fn(function Quiet() {
      useStack();
      useStackParams();
      useScreenState('draft', '');
      useLeaveGuard(() => true);
      return null;
    });
    const { stack, update } = show({ screens: { a: Quiet } });
    Quiet.mockClear();
    await run(() => stack.push('b'));
    update({ duration: 1 });
    await run(() => stack.pop());
    expect(Quiet).not.toHaveBeenCalled();
  });
});

describe('useStackParams', () => {
  test('gives a screen its own params, also while it is covered or leaving', async () => {
    const [b, values] = watch(() => `${useStackParams().n} ${useScreen().status}`);
    const { stack } = show({ screens: { b } });
    await run(() => stack.push('b', { n: 1 }));
    await run(() => stack.push('c', { n: 2 }));
    await run(() => stack.pop());
    await run(() => stack.pop());
    expect([...new Set(values)]).toEqual(['1 entering', '1 active', '1 covered', '1 exiting']);
  });

  test('with a name, gives those of an enclosing screen of an outer stack', () => {
    const [c, values] = watch(() => [useStackParams(), useStackParams('a'), useScreen('a').name]);
    const a = <App screens={{ c }} initial={{ name: 'c', params: { inner: true } }} />;
    show({ screens: { a }, initial: { name: 'a', params: { outer: true } } });
    expect(values.at(-1)).toEqual([{ inner: true }, { outer: true }, 'a']);
  });
});

test('useTransitionState follows each phase', async () => {
  const loading = deferred();
  const [children, values] = watch(useTransitionState);
  const b = defineScreen(Probe, { beforeEnter: () => loading.promise, transition: 'fade' });
  const { stack } = show({ children, screens: { b } });
  values.length = 0;
  await run(() => stack.push('b'));
  await run(loading.resolve);
  await run(() => stack.replace('c'));
  await run(() => stack.pop());
  const summary = ({ phase, direction, transition, duration, from, to }) =>
    [phase, direction, transition, duration, from?.name, to?.name].filter(Boolean).join(' ');
  expect(values.map(summary)).toEqual([
    'pending forward fade 220 a b',
    'pushing forward fade 220 a b',
    'idle',
    'replacing forward slide 350 b c',
    'idle',
    'popping back slide 350 c a',
    'idle',
  ]);
});

describe('useScreen', () => {
  test('close answers the push, and removes its own entry and all above it', async () => {
    const { stack } = show();
    const [b, c] = await run(() => [stack.push('b'), stack.push('c')]);
    expect(probes.b).toMatchObject({ id: b.id, name: 'b', status: 'covered' });
    await run(() => probes.b.close(7));
    expect([drawn(), await b.result, await c.result]).toEqual(['a:active', 7, undefined]);
  });

  test('close on the root page keeps the root', async () => {
    show({ initial: ['a', 'b'] });
    await run(() => probes.a.close());
    expect(drawn()).toBe('a:active');
  });

  test('the event of onClick={close} is no result', async () => {
    const Closer = () => <button onClick={useScreen().close} />;
    const { stack } = show({ screens: { b: Closer } });
    const move = await run(() => stack.push('b'));
    await run(() => fireEvent.click(screen.getByRole('button')));
    expect(await move.result).toBeUndefined();
  });

  test('setParams patches and validates the params, with no transition and no new entry', async () => {
    const validate = z.object({ n: z.number() });
    const View = ({ n, unit }) => <Probe>{`${n} ${unit}`}</Probe>;
    const onTransitionStart = vi.fn();
    const initial = { name: 'a', params: { n: 1, unit: 'kg' } };
    show({ screens: { a: defineScreen(View, { validate }) }, initial, onTransitionStart });
    const input = screen.getByLabelText('a');
    await run(() => probes.a.setParams({ n: 2 }));
    expect(() => probes.a.setParams({ n: 'x' })).toThrow(stackError('invalid-params', /n: /));
    expect(screen.getByText('2 kg')).toContainElement(input);
    expect(onTransitionStart).not.toHaveBeenCalled();
  });
});

test.each(['keep', 'freeze', 'unmount'])(
  'useScreenEffect runs while the screen is on top, with whenCovered: %s',
  async (whenCovered) => {
    const running = [];
    function Polling({ n }) {
      useScreenEffect(() => (running.push(n), () => running.pop()), [n]);
      return <Probe />;
    }
    const { stack } = show({ screens: { b: Polling }, whenCovered });
    const after = async (work) => (await run(work), [...running]);
    expect(await after(() => stack.push('b', { n: 1 }))).toEqual([1]);
    expect(await after(() => probes.b.setParams({ n: 2 }))).toEqual([2]);
    expect(await after(() => stack.push('c'))).toEqual([]);
    expect(await after(() => stack.pop())).toEqual([2]);
    expect(await after(() => stack.pop())).toEqual([]);
  },
);

describe('useScreenState', () => {
  test('is shared within an entry, outlives unmounting, and starts anew in the next', async () => {
    const [first, values] = watch(() => useScreenState('count', 0));
    const [second, others] = watch(() => useScreenState('count', 0)[0]);
    const b = <Probe>{[[first], [second]]}</Probe>;
    const { stack } = show({ screens: { b }, initial: ['a', 'b'], whenCovered: 'unmount' });
    act(() => [1, 2].forEach(() => values[0][1]((count) => count + 1)));
    expect(values.at(-1)).toEqual([2, values[0][1]]);
    await run(() => stack.push('b'));
    expect([drawn(), others.at(-1)]).toEqual(['b:active', 0]);
    await run(() => stack.pop());
    expect(others.at(-1)).toBe(2);
  });

  test('makes its initial value once for each entry', async () => {
    const [a, values] = watch(() => useScreenState('token', () => ({}))[0]);
    const { stack } = show({ screens: { a }, whenCovered: 'unmount' });
    await run(() => stack.push('b'));
    values.length = 1;
    await run(() => stack.pop());
    expect(values[1]).toBe(values[0]);
  });
});

test('createStackHooks finds the provider with its id', async () => {
  const outer = createStackHooks('outer');
  const [c, values] = watch(() => outer.useStack());
  const { stack } = show({ id: 'outer', screens: { a: <App screens={{ c }} initial="c" /> } });
  await run(() => values[0].push('b'));
  expect(names(stack)).toBe('a b');
});

describe('a hook in the wrong place', () => {
  test.each([useStack, useStackParams, useTransitionState, useScreen, useScreenState])(
    '%o outside a provider names itself and the fix',
    (useHook) => {
      allowRenderError(/outside any stack/);
      const message = new RegExp(`${useHook.name.replace(/\d+$/, '')} .*<StackProvider>`);
      expect(() => render(watch(useHook)[0])).toThrow(stackError('no-provider', message));
    },
  );

  test.each([
    ['no-screen', /useLeaveGuard is in no screen/, () => useLeaveGuard(() => true)],
    ['no-screen', /useScreenEffect is in no screen/, () => useScreenEffect(() => {})],
    ['no-screen', /no screen "b"/, () => useStackParams('b')],
    ['unknown-stack', /"main"/, () => useStack('main')],
  ])('%s: %s', (code, message, useHook) => {
    allowRenderError(message);
    expect(() => show({ children: watch(useHook)[0] })).toThrow(stackError(code, message));
  });
});
