// What a dialog makes of the app's own handlers and overlays, as a user's tests meet them.
import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { defineScreen, StackModal, StackOutlet } from 'stackway';
import { expect, onTestFinished, test } from 'vitest';
import { call, layers, screens, show } from './support';

const escape = async () => {
  await userEvent.keyboard('{Escape}');
  // Whose it was may be settled in the next task.
  await act(() => new Promise((resolve) => setTimeout(resolve)));
};

const showWith = (view, more = null) =>
  show({
    screens: { ...screens, plain: defineScreen(view, { modal: true }) },
    children: [
      <StackOutlet key="outlet" />,
      <div key="more">{more}</div>,
      <StackModal key="modal" />,
    ],
  });

function listenOnDocument(listener) {
  document.addEventListener('keydown', listener, true);
  onTestFinished(() => document.removeEventListener('keydown', listener, true));
}

test.each(['preventDefault', 'stopPropagation'])(
  'each Escape that takes something away, with %s, leaves the dialog open',
  async (method) => {
    function Composer() {
      const [notes, setNotes] = useState(['Suggestions', 'Replying']);
      const onKeyDown = (event) => notes.length && (event[method](), setNotes(notes.slice(1)));
      return (
        <>
          <textarea autoFocus onKeyDown={onKeyDown} />
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </>
      );
    }
    await showWith(Composer).push('plain');
    await escape();
    await escape();
    expect(layers()).toEqual(['dialog: plain']);
    await escape();
    expect(layers()).toEqual([]);
  },
);

test('an Escape that was wasted on one dialog does not count for the next', async () => {
  const { stack, push } = showWith(
    <input autoFocus onKeyDown={(event) => event.preventDefault()} />,
  );
  for (let round = 0; round < 2; round++) {
    await push('plain');
    await escape();
    expect(layers()).toEqual(['dialog: plain']);
    await call(stack.dismiss);
  }
});

test.each([
  ['a banner', {}, ['Escape']],
  ['a dialog that is not modal', { 'aria-modal': false }, ['Escape']],
  ['a modal dialog', { 'aria-modal': true }, []],
])('over %s, a listener on the document hears %o', async (_, props, expected) => {
  const heard = [];
  listenOnDocument(({ key }) => heard.push(key));
  const other = createPortal(
    <div role="dialog" {...props}>
      Cookies
    </div>,
    document.body,
  );
  await showWith(<input autoFocus />, other).push('plain');
  await escape();
  expect([heard, layers()]).toEqual([expected, []]);
});

test('focus returns to the trigger of a menu that has no role', async () => {
  function Menu() {
    const [isOpen, setOpen] = useState(false);
    return (
      <>
        <button aria-expanded={isOpen} onClick={() => setOpen(true)}>
          Actions
        </button>
        {isOpen && <button onClick={() => (setOpen(false), app.stack.push('plain'))}>Edit</button>}
      </>
    );
  }
  const app = showWith(<p />, <Menu />);
  await userEvent.click(screen.getByText('Actions'));
  await userEvent.click(screen.getByText('Edit'));
  await escape();
  expect(screen.getByText('Actions')).toHaveFocus();
});
