import { act, render, screen } from '@testing-library/react';
import { StackOutlet, StackProvider, useScreen, useStack } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { expect, test, vi } from 'vitest';
import { expectConsole } from '../support/console';
import { tick } from './support';
import { pageHistory, unload } from './fake-browser';

const handles = {};

function Expose({ as }) {
  handles[as] = useStack();
  return <StackOutlet />;
}

const Step = () => <p>{useScreen().name}</p>;
const steps = { first: Step, second: Step, signIn: Step };

const wizard = (id, props) => (
  <StackProvider id={id} screens={steps} initial="first" {...props}>
    <Expose as={id} />
  </StackProvider>
);

async function show(history, home) {
  const view = render(
    <StackProvider screens={{ home }} initial="home" plugins={[history]}>
      <StackOutlet />
    </StackProvider>,
  );
  await act(tick);
  return view;
}

/** Does something, and waits for what follows from it. */
const after = (action) =>
  act(async () => {
    action();
    await tick();
  });

test('of two stacks side by side in a screen, Back pops the one pushed to last', async () => {
  const history = memoryHistory();
  await show(
    history,
    <>
      {wizard('left')}
      {wizard('right')}
    </>,
  );
  await after(() => handles.right.push('second'));
  await after(() => handles.left.push('second'));
  await after(history.back);
  expect([handles.left.depth, handles.right.depth]).toEqual([1, 2]);
});

test("a deep link cannot get round a nested stack's beforeNavigate", async () => {
  const history = memoryHistory({ url: '/home/steps/second' });
  const beforeNavigate = ({ to }) => to.name !== 'second' || { name: 'signIn' };
  await show(history, wizard('steps', { beforeNavigate }));
  expect(screen.queryByText('second')).toBeNull();
  expect(history.url).toBe('/home/steps/signIn');
});

test('history holds still while a restored nested stack waits for its guard', async () => {
  const history = memoryHistory();
  const { unmount } = await show(history, wizard('steps'));
  await after(() => handles.steps.push('second'));
  unmount();
  await show(history, wizard('steps', { beforeNavigate: () => new Promise(() => {}) }));
  expect(history.url).toBe('/home/steps/second');
});

test('Back reaches a restored nested stack that has not mounted yet', async () => {
  const history = memoryHistory();
  const { unmount } = await show(history, wizard('steps'));
  await after(() => handles.steps.push('second'));
  unmount();
  const waiting = await show(history, <p>Loading</p>);
  await after(history.back);
  waiting.unmount();
  await show(history, wizard('steps'));
  expect([history.url, handles.steps.depth]).toEqual(['/', 1]);
});

const inState = (id, key) => wizard(id, { plugins: [pageHistory({ mode: 'state', key })] });

test('two stacks on one page each keep their own state', async () => {
  const page = () => (
    <>
      {inState('left')}
      {inState('right')}
    </>
  );
  const view = render(page());
  await after(() => handles.left.push('second'));
  await after(() => handles.right.push('signIn'));
  unload(view);
  render(page());
  expect([handles.left.current.name, handles.right.current.name]).toEqual(['second', 'signIn']);
});

test('two stacks with one key warn, and do not fight over the entry', async () => {
  expectConsole(/its own `key`/);
  render(
    <>
      {inState('left', 'same')}
      {inState('right', 'same')}
    </>,
  );
  await act(tick);
  const replaceState = vi.spyOn(window.history, 'replaceState');
  await after(() => window.dispatchEvent(new PopStateEvent('popstate')));
  expect(replaceState).not.toHaveBeenCalled();
});
