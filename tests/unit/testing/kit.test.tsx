import { act, fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { defineScreen, useLeaveGuard, useScreen, useStack, useStackParams } from 'stackway';
import { renderScreen, settled, swipeBack, withStack } from 'stackway/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { record } from '../core/support';
import { App, deferred, drawn, names, Probe, probes, run, stackError } from '../react/support';

function Message({ id }) {
  const { push } = useStack();
  const { close } = useScreen();
  return (
    <>
      <h1>Message {id}</h1>
      <button onClick={() => push('profile', { id })}>Profile</button>
      <button onClick={() => close(`read ${id}`)}>Done</button>
    </>
  );
}

function Draft() {
  const { push } = useStack();
  useLeaveGuard(async () => (await push('confirm').result) === true);
}

const click = (text) => fireEvent.click(screen.getByText(text));

describe.each(['fake', 'real'])('with %s timers', (timers) => {
  beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()));
  afterEach(() => vi.useRealTimers());

  test('renderScreen needs no Testing Library, and cleans up after itself', async () => {
    const { container, stack, unmount } = renderScreen(Message, { params: { id: 7 } });
    expect(container.querySelector('h1')).toHaveTextContent('Message 7');
    expect([drawn(), stack.getState().phase]).toEqual(['Message:active', 'idle']);
    act(() => container.querySelector('button').click());
    await settled(stack);
    expect(drawn()).toBe('Message:covered profile:active');
    unmount();
    expect(document.body).toBeEmptyDOMElement();
  });

  test('a screen stands on `initial`, and its result is given back', async () => {
    const view = renderScreen(Message, { params: { id: 7 }, initial: 'inbox', render });
    fireEvent.click(view.getByText('Done'));
    expect(await view.result).toBe('read 7');
    expect(view.getByRole('heading', { name: 'inbox' })).toBeVisible();
  });

  test.each([
    ['a stack', (stack) => settled(stack)],
    ['every outlet', () => settled()],
  ])('settled waits for the guards of %s', async (_, wait) => {
    const loading = deferred();
    const b = defineScreen(Probe, { beforeEnter: () => loading.promise });
    const { stack } = renderScreen('b', { screens: { a: Probe, b }, initial: 'a', render });
    // Long after any flush of microtasks, and by no timer.
    void import('node:fs/promises').then((fs) => fs.readdir('.')).then(loading.resolve);
    await wait(stack);
    expect(drawn()).toBe('a:covered b:active');
  });

  test("settled stops at a guard's question", async () => {
    const screens = { a: Probe, draft: Draft, confirm: defineScreen(Probe, { modal: true }) };
    const { stack } = renderScreen('draft', { screens, initial: 'a', render });
    await swipeBack();
    await settled(stack);
    expect(screen.getByRole('dialog')).toBeVisible();
    act(() => void probes.confirm.close(true));
    await settled(stack);
    expect(drawn()).toBe('a:active');
  });

  test('a short swipe springs back, and a long one pops', async () => {
    const { stack } = renderScreen(Probe, { initial: 'inbox', render });
    const log = record(stack);
    await swipeBack({ distance: 0.2 });
    expect([names(stack), log]).toEqual(['inbox Probe', ['cancel pop Probe→inbox']]);
    await swipeBack();
    expect([drawn(), stack.getState().phase]).toEqual(['inbox:active', 'idle']);
  });
});

test("with `screens`, a screen has its options, and an unknown name is the app's mistake", () => {
  const screens = { message: defineScreen(Message, { modal: true }) };
  const { stack } = renderScreen('message', { screens, params: { id: 7 }, render });
  expect(screen.getByRole('dialog')).toHaveTextContent('Message 7');
  expect(() => stack.push('profile')).toThrow(stackError('unknown-screen', /"profile"/));
});

test('a screen may be rendered on an entry just like it', () => {
  const { stack } = renderScreen('a', { screens: { a: Probe }, initial: 'a', render });
  expect(names(stack)).toBe('a a');
});

test('plugins are connected for as long as the screen is rendered', () => {
  let connected = 0;
  const plugins = [{ connect: () => (connected++, () => connected--) }];
  const { unmount } = renderScreen(Probe, { plugins });
  expect(connected).toBe(1);
  unmount();
  expect(connected).toBe(0);
});

describe('swipeBack', () => {
  test('is held to the options of the screen', async () => {
    renderScreen(Probe, { initial: 'inbox', swipeBack: false, render });
    await swipeBack();
    expect(drawn()).toBe('inbox:covered Probe:active');
  });

  test('goes to the innermost stack that can go back', async () => {
    render(<App initial={['a', 'b']} screens={{ b: <App initial={['c', 'd']} /> }} />);
    await swipeBack();
    expect(drawn()).toBe('a:covered b:active c:active');
    await swipeBack();
    expect(drawn()).toBe('a:active');
  });

  test('starts from the right in right-to-left text', async () => {
    render(<App initial={['a', 'b']} />);
    document.querySelector('[data-stack-outlet]').style.direction = 'rtl';
    await swipeBack({ target: screen.getByLabelText('b').parentElement });
    expect(drawn()).toBe('a:active');
  });

  test('says so when there is no screen', async () => {
    await expect(swipeBack()).rejects.toThrow(stackError('no-screen', /<StackOutlet>/));
  });
});

describe('withStack', () => {
  function Story() {
    return <Message {...useStackParams()} />;
  }

  test('shows a story on a stack, where its links lead to placeholders and back', async () => {
    const decorate = withStack({ initial: 'inbox', params: { id: 1 } });
    render(decorate(Story, { parameters: { stack: { params: { id: 7 } } } }));
    await run(() => click('Profile'));
    expect(screen.getByRole('heading', { name: 'profile' })).toBeVisible();
    await run(() => fireEvent.click(screen.getByRole('button', { name: 'Back' })));
    expect(screen.getByRole('heading', { name: 'Message 7' })).toBeVisible();
  });

  test("keeps a story's state when Storybook renders it again", () => {
    const Stateful = () => <p>{useState(Math.random)[0]}</p>;
    const decorate = withStack({ name: 'message', screens: { a: Probe }, initial: 'a' });
    const { container, rerender } = render(decorate(Stateful));
    const before = container.textContent;
    rerender(decorate(Stateful));
    expect([container.textContent, drawn()]).toEqual([before, 'a:covered message:active']);
  });
});
