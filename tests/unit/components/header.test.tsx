import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { StackHeader, StackModal, StackOutlet, StackProvider } from 'stackway';
import { createStack, defineScreen, useScreen } from 'stackway';
import { expect, test, vi } from 'vitest';
import { show } from '../react/support';

function Counter({ count }) {
  const { setParams } = useScreen();
  return (
    <StackHeader right={<button onClick={() => setParams({ count: count + 1 })}>Add</button>} />
  );
}

function setUp({ initial = ['home', 'page'], header = {}, outside = null, ...props } = {}) {
  const screens = {
    home: defineScreen(<StackHeader />, { title: 'Home' }),
    page: defineScreen(<StackHeader {...header} />, { title: 'Page' }),
    plain: defineScreen(<p />, { title: 'Plain' }),
    counter: defineScreen(Counter, { title: ({ count }) => `${count} items` }),
    nest: (
      <StackProvider screens={{ inner: <StackHeader title="Inner" /> }} initial="inner">
        <StackOutlet />
      </StackProvider>
    ),
  };
  const stack = createStack({ screens, initial });
  render(
    <StackProvider stack={stack} {...props}>
      {outside}
      <StackOutlet />
      <StackModal />
    </StackProvider>,
  );
  return { stack, names: () => stack.getState().entries.map(({ name }) => name) };
}

const button = (name) => screen.queryByRole('button', { name });
const inDialog = (stack, name) => act(async () => stack.push(name, {}, { modal: true }));

test('Back shows above the root, and pops', async () => {
  setUp();
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent('Page');
  expect(button('Close')).toBeNull();
  await userEvent.click(button('Back'));
  expect(screen.getByRole('heading')).toHaveTextContent('Home');
  expect(button('Back')).toBeNull();
});

test('a covered header still describes its own screen', () => {
  setUp();
  const covered = document.querySelector('[data-stack-screen=home]');
  expect(covered).toHaveTextContent('Home');
  expect(covered.querySelector('[data-stack-back]')).toBeNull();
});

test('Back goes when the entry beneath is removed', async () => {
  const { stack } = setUp();
  await act(async () => stack.remove(stack.getState().entries[0].id));
  expect(button('Back')).toBeNull();
});

test('allowBack: false takes Back away', async () => {
  const { stack } = setUp({ initial: ['home'] });
  await act(async () => stack.push('page', {}, { allowBack: false }));
  expect(screen.getByRole('heading')).toHaveTextContent('Page');
  expect(button('Back')).toBeNull();
});

test('showBack and showClose override the defaults', async () => {
  const { stack } = setUp({ initial: ['home'], header: { showBack: true, showClose: false } });
  await inDialog(stack, 'page');
  expect(button('Close')).toBeNull();
  await userEvent.click(button('Back'));
  expect(screen.queryByRole('dialog')).toBeNull();
});

test('onBack can prevent the pop', async () => {
  const onBack = vi.fn((event) => event.preventDefault());
  const { names } = setUp({ header: { onBack } });
  await userEvent.click(button('Back'));
  expect(onBack).toHaveBeenCalledOnce();
  expect(names()).toEqual(['home', 'page']);
});

test('in a dialog, Back stays within it and Close takes every step', async () => {
  const { stack, names } = setUp();
  await inDialog(stack, 'home');
  expect(screen.getByRole('heading', { level: 2 })).toHaveTextContent('Home');
  expect(button('Back')).toBeNull();
  await inDialog(stack, 'page');
  expect(button('Back')).toBeInTheDocument();
  await userEvent.click(button('Close'));
  expect(names()).toEqual(['home', 'page']);
});

test('in a stack that is nested in a dialog, Close closes that dialog', async () => {
  const { stack, names } = setUp();
  await inDialog(stack, 'nest');
  expect(screen.getByRole('heading', { level: 2 })).toHaveTextContent('Inner');
  await userEvent.click(button('Close'));
  expect(names()).toEqual(['home', 'page']);
});

test("the buttons are named by the provider's labels, or by the header's own", async () => {
  const labels = { back: 'Zurück', close: 'Schließen' };
  const { stack } = setUp({ labels, header: { backLabel: 'Undo', closeLabel: 'Cancel' } });
  const spoken = () => screen.getAllByRole('button').map((each) => each.getAttribute('aria-label'));
  await inDialog(stack, 'plain');
  await inDialog(stack, 'home');
  expect(spoken()).toEqual(['Zurück', 'Schließen']);
  await inDialog(stack, 'page');
  expect(spoken()).toEqual(['Undo', 'Cancel']);
});

test('a title follows setParams', async () => {
  setUp({ initial: { name: 'counter', params: { count: 1 } } });
  await userEvent.click(button('Add'));
  expect(screen.getByRole('heading')).toHaveTextContent('2 items');
});

test('outside a screen it follows the top page, down to an empty stack', async () => {
  const ref = createRef();
  const { stack } = setUp({ outside: <StackHeader ref={ref} /> });
  await act(async () => stack.push('plain'));
  await inDialog(stack, 'home');
  expect(ref.current).toHaveTextContent('Plain');
  await act(async () => stack.reset([]));
  expect(ref.current).toHaveTextContent(/^$/);
  expect(button('Back')).toBeNull();
});

test('it takes content and DOM props, and a title stays text', () => {
  const ref = createRef();
  const content = { left: 'Left', title: '<b>', right: 'Right', children: 'Below' };
  setUp({ header: { ...content, ref, className: 'bar' } });
  expect(ref.current).toHaveTextContent('Left<b>RightBelow');
  expect(ref.current).toHaveClass('bar');
});

test('words beside the icons name the buttons, unless a label does', () => {
  const props = { showBack: true, showClose: true, backText: 'Inbox', closeText: 'Done' };
  show({ screens: { a: <StackHeader {...props} closeLabel="Done editing" /> } });
  expect(screen.getByRole('button', { name: 'Inbox' })).toHaveTextContent('Inbox');
  expect(screen.getByRole('button', { name: 'Done editing' })).toHaveTextContent('Done');
});
