import { fireEvent, render, screen } from '@testing-library/react';
import { Component, forwardRef, lazy, memo, useEffect } from 'react';
import { createStack, defineScreen, StackOutlet, StackProvider } from 'stackway';
import { useScreen, useStack } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { allowRenderError, App, drawn, names, peek, Probe, probes } from './support';
import { run, show, stackError } from './support';

const Text = ({ text }) => <p>{text}</p>;
const type = (name, value) => fireEvent.change(screen.getByLabelText(name), { target: { value } });

class Classic extends Component {
  render() {
    return <Text {...this.props} />;
  }
}

describe('screens', () => {
  test.each([
    ['function', Text],
    ['memo', memo(Text)],
    ['forwardRef', forwardRef((props, _ref) => <Text {...props} />)],
    ['class', Classic],
    ['React.lazy', lazy(async () => ({ default: Text }))],
  ])('a %s component gets its params as props, by name or in no map', async (_, View) => {
    const { stack, update } = show({ screens: { b: defineScreen(View) } });
    await run(() => stack.push('b', { text: 'by name' }));
    expect(screen.getByText('by name')).toBeVisible();
    update({ screens: {} });
    await run(() => stack.push(View, { text: 'in no map' }));
    expect(screen.getByText('in no map')).toBeVisible();
  });

  test("an element follows its parent's state, and a new map resets nothing", () => {
    const { update } = show({ screens: { a: <Probe>one</Probe> } });
    type('a', 'draft');
    update({ screens: { a: <Probe>two</Probe> } });
    expect(screen.getByText('two')).toBeVisible();
    expect(screen.getByLabelText('a')).toHaveValue('draft');
  });

  test('each entry has its own state, which it keeps while covered and through a reset', async () => {
    const { stack } = show();
    type('a', 'first');
    await run(() => stack.push('a'));
    const values = () => screen.getAllByLabelText('a').map(({ value }) => value);
    expect(values()).toEqual(['first', '']);
    await run(() => stack.reset(['b', stack.getState().entries[0]]));
    expect(values()).toEqual(['first']);
  });

  test('a map that loses a name blanks nothing', async () => {
    const { stack, update } = show({ screens: { extra: Probe }, initial: ['a', 'extra'] });
    type('extra', 'draft');
    update({ screens: {} });
    expect(screen.getByLabelText('extra')).toHaveValue('draft');
    await run(() => stack.pop());
    expect(drawn()).toBe('a:active');
  });

  test('a screen that the map gains can be pushed', async () => {
    const { stack, update } = show();
    update({ screens: { late: Probe } });
    await run(() => stack.push('late'));
    expect(drawn()).toBe('a:covered late:active');
  });

  test('`wrapper` goes around every screen, and can use its hooks', () => {
    const wrapper = function Wrapper({ entry, children }) {
      return <section aria-label={`${entry.name} ${useScreen().status}`}>{children}</section>;
    };
    show({ wrapper, initial: ['a', 'b'] });
    expect(screen.getByLabelText('a covered')).toContainElement(screen.getByLabelText('a'));
    expect(screen.getByLabelText('b active')).toContainElement(screen.getByLabelText('b'));
  });
});

describe('the provider', () => {
  test('renders no DOM of its own', () => {
    expect(render(<StackProvider>text</StackProvider>).container.innerHTML).toBe('text');
  });

  test('reads `initial` and `plugins` once, and disconnects the plugins when it goes', () => {
    let connected = 0;
    const counter = { connect: () => (connected++, () => connected--) };
    const late = { connect: vi.fn() };
    const { update, unmount } = show({ plugins: [counter] });
    update({ initial: 'b', plugins: [late] });
    expect([drawn(), connected]).toEqual(['a:active', 1]);
    unmount();
    expect(connected).toBe(0);
    expect(late.connect).not.toHaveBeenCalled();
  });

  test('calls its latest callbacks, once for each change', async () => {
    const log = [];
    const { stack, update } = show();
    await run(() => stack.push('b'));
    update({
      onChange: (entries) => log.push(`change ${entries.length}`),
      onTransitionStart: ({ to }) => log.push(`start ${to.name}`),
      onTransitionEnd: ({ to }) => log.push(`end ${to.name}`),
    });
    await run(() => stack.push('c'));
    expect(log).toEqual(['start c', 'change 3', 'end c']);
  });

  test('hears of a navigation that a screen makes as it mounts', async () => {
    function Redirect() {
      const { replace } = useStack();
      useEffect(() => void replace('b'), [replace]);
    }
    const onChange = vi.fn();
    await run(() => show({ screens: { a: Redirect }, onChange }));
    expect(onChange.mock.calls).toEqual([[[expect.objectContaining({ name: 'b' })]]]);
  });

  test('asks its latest beforeNavigate', async () => {
    const { stack, update } = show({ beforeNavigate: () => true });
    update({ beforeNavigate: () => false });
    await run(() => stack.push('b'));
    expect(drawn()).toBe('a:active');
  });

  test('never renders a screen that beforeNavigate turned away', async () => {
    const Secret = vi.fn();
    const beforeNavigate = async ({ to }) => to.name !== 'a' || { name: 'b' };
    await run(() => show({ screens: { a: Secret }, beforeNavigate }));
    await run();
    expect(drawn()).toBe('b:active');
    expect(Secret).not.toHaveBeenCalled();
  });

  test.each([
    ['unknown-screen', { initial: 'nope' }],
    ['unknown-transition', { transition: 'nope' }],
    ['unknown-transition', { screens: { a: defineScreen(Probe, { transition: 'nope' }) } }],
  ])('throws %s for a bad first entry', (code, props) => {
    allowRenderError(/"nope"/);
    expect(() => show(props)).toThrow(stackError(code, /"nope"/));
  });

  test('side by side, each has its own stack', async () => {
    const [first, second] = [show(), show()];
    await run(() => first.stack.push('b'));
    expect([names(first.stack), names(second.stack)]).toEqual(['a b', 'a']);
  });

  test('nested, the nearest one answers unless an id picks the outer', async () => {
    let outer;
    const Inner = () => void (outer = useStack('outer'));
    const a = (
      <App initial="c">
        <Inner />
      </App>
    );
    show({ id: 'outer', screens: { a } });
    await run(() => probes.c.stack.push('d'));
    await run(() => outer.push('b'));
    expect(drawn()).toBe('a:covered c:covered d:active b:active');
  });

  test("settles its results when it unmounts, but not on StrictMode's rehearsal", async () => {
    let move;
    function Opener() {
      const { push } = useStack();
      useEffect(() => void (move = push('b')), [push]);
    }
    const { unmount } = show({ screens: { a: Opener } });
    await run();
    expect(await peek(move.result)).toBe('unsettled');
    unmount();
    expect(await peek(move.result)).toBeUndefined();
  });
});

describe('a stack from createStack', () => {
  const flip = { duration: 90 };
  const screens = { a: Probe, b: defineScreen(Probe, { transition: 'flip' }) };
  const provide = (stack, props) =>
    render(
      <StackProvider stack={stack} {...props}>
        <StackOutlet />
      </StackProvider>,
    );

  test('is driven from inside and outside React, and outlives its provider', async () => {
    const stack = createStack({ screens, initial: 'a' });
    const { unmount } = provide(stack, { transitions: { flip } });
    const move = await run(() => probes.a.stack.push('b', {}, { transition: 'flip' }));
    expect(names(stack)).toBe('a b');
    unmount();
    expect(await peek(move.result)).toBe('unsettled');
    expect(await stack.pop().finished).toBe(true);
  });

  test("may open on a screen whose transition is the provider's", async () => {
    const stack = createStack({ screens, initial: ['a', 'b'] });
    provide(stack, { transitions: { flip } });
    expect(await run(() => (stack.pop(), stack.getState().duration))).toBe(90);
  });

  test('throws for a transition that its provider does not have either', () => {
    const stack = createStack({ screens, initial: 'a' });
    provide(stack);
    expect(() => stack.push('b')).toThrow(stackError('unknown-transition', /"flip"/));
  });

  test('keeps its beforeNavigate when the provider is passed an undefined one', async () => {
    const beforeNavigate = ({ action }) => action === 'initial';
    const stack = createStack({ screens, initial: 'a', beforeNavigate });
    provide(stack, { beforeNavigate: undefined });
    await run(() => stack.push('a'));
    expect(names(stack)).toBe('a');
  });
});
