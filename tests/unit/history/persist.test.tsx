import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StackOutlet, StackProvider, useScreenState, useStack } from 'stackway';
import { createStack } from 'stackway/core';
import { memoryHistory, persist } from 'stackway/history';
import { afterEach, expect, test } from 'vitest';
import { expectConsole } from '../support/console';
import { names, screens, tick } from './support';

afterEach(() => {
  sessionStorage.clear();
  localStorage.clear();
});

const open = (options = {}, setup = {}) =>
  createStack({
    screens,
    initial: 'inbox',
    plugins: [persist({ key: 'mail', ...options })],
    ...setup,
  });

function Step({ label }) {
  const [text, setText] = useScreenState('text', '');
  const { push } = useStack();
  return (
    <>
      <input aria-label={label} value={text} onChange={(event) => setText(event.target.value)} />
      <button onClick={() => push('step', { label: 'City' })}>After {label}</button>
    </>
  );
}

const wizard = () => (
  <StackProvider
    screens={{ step: Step }}
    initial={{ name: 'step', params: { label: 'Name' } }}
    plugins={[persist({ key: 'wizard' })]}
  >
    <StackOutlet />
  </StackProvider>
);

test('a half-filled wizard survives a reload, and leaves history alone', async () => {
  const { unmount } = render(wizard());
  await userEvent.type(screen.getByLabelText('Name'), 'Ada');
  await userEvent.click(screen.getByText('After Name'));
  await userEvent.type(screen.getByLabelText('City'), 'Lon');
  unmount();

  render(wizard());
  expect(screen.getByLabelText('Name')).toHaveValue('Ada');
  expect(screen.getByLabelText('City')).toHaveValue('Lon');
  expect([history.length, history.state]).toEqual([1, null]);
});

test('it uses the storage that it is given', async () => {
  open({ storage: localStorage }).push('search');
  await tick();
  expect(names(open())).toEqual(['inbox']);
  expect(names(open({ storage: () => localStorage }))).toEqual(['inbox', 'search']);
});

test('a stack that was emptied opens on its initial pages', async () => {
  open().reset([]);
  await tick();
  expect(names(open())).toEqual(['inbox']);
});

test('a restore waits for beforeNavigate, and nothing is overwritten meanwhile', async () => {
  open().push('search');
  await tick();
  const waiting = open({}, { beforeNavigate: () => new Promise(() => {}) });
  await tick();
  expect([names(waiting), names(open())]).toEqual([[], ['inbox', 'search']]);
});

test('a full storage loses the stored stack, and not the live one', async () => {
  expectConsole(/could not store "mail".*full/);
  open().push('search');
  await tick();
  const storage = {
    getItem: (key) => sessionStorage.getItem(key),
    removeItem: (key) => sessionStorage.removeItem(key),
    setItem() {
      throw new Error('full');
    },
  };
  const stack = open({ storage });
  stack.push('files');
  await tick();
  expect([names(stack), names(open())]).toEqual([['inbox', 'search', 'files'], ['inbox']]);
});

test('a blocked storage starts from initial', async () => {
  expectConsole(/could not store "mail".*blocked/);
  const storage = () => {
    throw new Error('blocked');
  };
  const stack = open({ storage });
  await tick();
  expect(names(stack)).toEqual(['inbox']);
});

test('after a history plugin, it restores unless the URL is a deep link', async () => {
  open().push('search');
  await tick();
  const at = (url) => open({}, { plugins: [memoryHistory({ url }), persist({ key: 'mail' })] });
  expect([names(at('/')), names(at('/files'))]).toEqual([['inbox', 'search'], ['files']]);
});

test('a missing key is a StackError', () => {
  expect(() => persist({})).toThrow(expect.objectContaining({ code: 'invalid-option' }));
});
