import { fireEvent, screen } from '@testing-library/react';
import { reduxDevTools } from 'stackway';
import { createStack } from 'stackway/core';
import { memoryHistory, persist } from 'stackway/history';
import { expect, test, vi } from 'vitest';
import { run, show } from '../react/support';
import { names, screens, tick } from './support';

test.each([
  ['first', (history, stored) => [stored, history]],
  ['second', (history, stored) => [history, stored]],
])('with `persist` listed %s, a deep link beats the stored stack', async (_, inOrder) => {
  const openAt = (url) => {
    const plugins = inOrder(memoryHistory({ url }), persist({ key: 'mail' }));
    return createStack({ screens, initial: 'inbox', plugins });
  };
  openAt('/').push('search');
  await tick();
  expect(names(openAt('/'))).toEqual(['inbox', 'search']);
  expect(names(openAt('/message?id=7')).at(-1)).toBe('message');
});

/** Types a password on the screen `a`, and passes it on to `b`. */
async function passPasswordOn(plugin, password) {
  const a = <input type="password" aria-label="Password" />;
  let stack;
  show({ screens: { a }, plugins: [plugin, { connect: (given) => void (stack = given) }] });
  fireEvent.input(screen.getByLabelText('Password'), { target: { value: password } });
  await run(() => stack.push('b', { plan: 'team', password }));
  await run();
}

test('a page view leaves out a param that was typed into a password field', async () => {
  const onPageView = vi.fn();
  await passPasswordOn(memoryHistory({ routes: { a: '/', b: '/b' }, onPageView }), 'for-analytics');
  expect(onPageView.mock.lastCall[0].params).toEqual({ plan: 'team' });
});

test('Redux DevTools are not shown a param that was typed into a password field', async () => {
  const send = vi.fn();
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect: () => ({ init() {}, send }) });
  await passPasswordOn(reduxDevTools(), 'for-devtools');
  const [action, state] = send.mock.lastCall;
  expect(action.to.params).toEqual({ plan: 'team', password: '(secret)' });
  expect(state.entries[1].params).toEqual(action.to.params);
});
