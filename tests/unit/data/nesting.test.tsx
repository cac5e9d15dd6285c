import { render, screen } from '@testing-library/react';
import { defineScreen, lazyScreen, StackLink, StackOutlet, StackProvider } from 'stackway';
import { StackTabs, useLeaveGuard, useOpen, useScreen, useScreenData, useStack } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { describe, expect, test, vi } from 'vitest';
import { App, createLoader, Data, drawn, loaded, names, OnMount, Probe, probes } from './support';
import { run, show, shown } from './support';

/** A screen that holds a stack of x and y, which starts on x. */
const nest = (screens = {}, props = {}) => (
  <Probe>
    <StackProvider id="in" screens={{ x: Probe, y: Probe, ...screens }} initial="x" {...props}>
      <StackOutlet />
    </StackProvider>
  </Probe>
);

const tabsWith = (item) => (
  <StackTabs
    aria-label="Tabs"
    tabs={{
      one: { label: 'One', screens: { x: Probe }, initial: 'x' },
      two: { label: 'Two', screens: { y: Probe, item }, initial: 'y' },
    }}
  />
);

function Form() {
  useLeaveGuard(() => false);
  return <Probe />;
}

const prerender = (stack, name) => run(() => stack.preload(name, {}, { render: true }));

describe('loads', () => {
  function deepLink(Host) {
    const [outer, inner] = [createLoader(), createLoader()];
    const fetchChunk = vi.fn(async () => Data);
    const nested = (
      <StackProvider
        id="shop"
        screens={{ list: Probe, item: lazyScreen(fetchChunk, { load: inner.load }) }}
        initial="list"
      >
        <StackOutlet />
      </StackProvider>
    );
    const routes = { a: { path: '/shop', stacks: { shop: { list: '/', item: '/:id' } } } };
    const a = defineScreen(() => <Host>{nested}</Host>, { load: outer.load });
    render(<App screens={{ a }} plugins={[memoryHistory({ routes, url: '/shop/7' })]} />);
    return { outer: outer.calls, inner: inner.calls, fetchChunk };
  }

  test.each([
    ['before', ({ children }) => [<Data key="data" />, <div key="stack">{children}</div>]],
    ['after', ({ children }) => [<div key="stack">{children}</div>, <Data key="data" />]],
  ])('a deep link loads every level at once, with the outer data read %s', async (_, Host) => {
    const { outer, inner, fetchChunk } = deepLink(Host);
    await run();
    expect([outer.length, inner.length, fetchChunk.mock.calls.length]).toEqual([1, 1, 1]);
    await inner[0].answer('lamp');
    await outer[0].answer('shop');
    expect([shown(), inner.length, inner[0].signal.aborted]).toEqual(['lamp', 1, false]);
  });

  test('an inner screen reads the data of an outer one by its name', async () => {
    const Inner = () => useScreenData('a');
    const Host = () => <StackProvider initial={Inner} children={<StackOutlet />} />;
    show({ screens: { a: defineScreen(Host, { load: async () => 'outer' }) } });
    await run();
    expect(shown()).toBe('outer');
  });

  test('a tab loads when it is first shown, and takes over what was preloaded for it', async () => {
    const [item, calls] = loaded();
    show({ screens: { a: tabsWith(item) } });
    await run(() => probes.x.stack.preload('item', { n: 1 }));
    await calls[0].answer('ready');
    await run(() => probes.x.stack.push('item', { n: 1 }));
    expect([shown(), calls.length]).toEqual(['ready', 1]);
  });

  test.each([
    ['plain', (load) => defineScreen(Data, { load })],
    ['lazy', (load) => lazyScreen(async () => Data, { load })],
  ])('%s screens of one name, in stacks side by side, each get their own', async (_, define) => {
    const panes = ['inbox', 'sent'].map((text) => (
      <StackProvider key={text} screens={{ main: define(async () => text) }} initial="main">
        <StackOutlet />
      </StackProvider>
    ));
    show({ screens: { a: <>{panes}</> } });
    await run();
    expect(document.body.textContent).toBe('inboxsent');
  });

  test('revalidate drops what was preloaded for a tab that has yet to mount', async () => {
    const [item, calls] = loaded();
    const { stack } = show({ screens: { a: tabsWith(item) } });
    await run(() => probes.x.stack.preload('item'));
    await calls[0].answer('for Ada');
    await run(() => stack.revalidate());
    await run(() => probes.x.stack.preload('item'));
    await run(() => probes.x.stack.push('item'));
    expect([shown(), calls.map(({ signal }) => signal.aborted)]).toEqual([
      'loading',
      [true, false],
    ]);
  });
});

describe('pendingMs', () => {
  test('does not hold a link into a nested stack, whose load would wait too', async () => {
    const [[y, inner], outer] = [loaded(), createLoader()];
    const routes = { a: '/', b: { path: '/b', stacks: { in: { x: '/', y: '/y' } } } };
    const b = defineScreen(nest({ y }), { load: outer.load, pendingMs: 60_000 });
    render(<App screens={{ b }} plugins={[memoryHistory({ routes })]} />);
    await run(() => probes.a.stack.openUrl('/b/y'));
    expect([outer.calls.length, inner.length]).toEqual([1, 1]);
  });

  test("starts no load before another stack's leave guard has agreed", async () => {
    const [c, calls] = loaded({ pendingMs: 60_000 });
    const { stack } = show({ screens: { a: nest({ y: Form }), c } });
    await run(() => probes.x.stack.push('y'));
    await run(() => probes.y.stack.replace('c'));
    expect([names(stack), calls]).toEqual(['a', []]);
  });

  test('gives the push up if the user has left its stack meanwhile', async () => {
    const [y, calls] = loaded({ pendingMs: 60_000 });
    const { stack } = show({ screens: { a: nest({ y }) } });
    const move = await run(() => probes.x.stack.push('y'));
    await run(() => stack.push('b'));
    await calls[0].answer('late');
    expect([await move.finished, drawn()]).toEqual([false, 'a:covered x:active b:active']);
  });
});

describe('a screen that is off the stack', () => {
  test.each([
    ['prerendered', (stack) => prerender(stack, 'y')],
    [
      'kept',
      (stack) => run(() => stack.push('y')).then(() => run(() => stack.pop(1, { force: true }))),
    ],
  ])('and %s does not guard the screen around it', async (_, park) => {
    const { stack } = show({ screens: { b: nest({ y: Form }, { whenPopped: 'keep' }) } });
    await run(() => stack.push('b'));
    await park(probes.x.stack);
    await run(() => stack.pop());
    expect(names(stack)).toBe('a');
  });

  test.each([
    ['useStack(id)', () => useStack('app').push.bind(null, 'c')],
    ['useScreen(name)', () => useScreen('b').close],
    ['useOpen', () => useOpen().bind(null, 'app', 'c')],
  ])('moves no outer stack through %s', async (_, useMove) => {
    const Mover = () => <OnMount effect={useMove()} />;
    const { stack } = show({ id: 'app', screens: { b: nest({ y: Mover }) } });
    await run(() => stack.push('b'));
    await prerender(probes.x.stack, 'y');
    expect(drawn()).toBe('a:covered b:active x:active');
  });

  test.each([
    ['y', 'a:covered b:active y:active'],
    ['d', 'a:covered b:covered d:active'],
  ])("follows a nested guard's redirect to %s once it is pushed", async (name, expected) => {
    const beforeNavigate = ({ to }) => to.name !== 'x' || { name };
    const { stack } = show({ screens: { b: nest({}, { beforeNavigate }) } });
    await prerender(stack, 'b');
    await run(() => stack.push('b'));
    expect(drawn()).toBe(expected);
  });

  test('is unmounted by revalidate inside a frozen screen too', async () => {
    const { stack } = show({
      whenCovered: 'freeze',
      screens: { a: nest({}, { whenPopped: 'keep' }) },
    });
    await run(() => probes.x.stack.push('y'));
    await run(() => probes.x.stack.pop());
    await run(() => stack.push('b'));
    await run(() => stack.revalidate());
    expect(screen.queryByLabelText('y')).toBeNull();
  });

  test('stays kept as a page while a dialog has a step of its name', async () => {
    const b = defineScreen(nest(), { whenPopped: 'keep' });
    const { stack } = show({ screens: { b, c: defineScreen(Probe, { modal: true }) } });
    await run(() => stack.push('b'));
    const input = screen.getByLabelText('x');
    await run(() => stack.back());
    await run(() => stack.push('c') && stack.push('b'));
    await run(() => stack.dismiss());
    await run(() => stack.push('b'));
    expect(screen.getByLabelText('x')).toBe(input);
  });
});

test("a link in the wrapper of a deferred screen may name a screen of that one's tabs", async () => {
  const wrapper = ({ entry, children }) => (
    <>
      {entry.name === 'b' && <StackLink to="item">Open</StackLink>}
      {children}
    </>
  );
  const { stack } = show({ screens: { b: tabsWith(Probe) }, wrapper, deferRender: true });
  await run(() => stack.push('b'));
  expect(screen.getByText('Open')).toBeVisible();
});
