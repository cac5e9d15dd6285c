import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createContext, useContext, useState } from 'react';
import { createStack, StackModal, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { expect, test } from 'vitest';
import { at, call, layers, panels, screens, show } from './support';

const Theme = createContext('outer');
const Themed = () => <p>{useContext(Theme)} theme</p>;

function showNested(modal, inside = null, initial = []) {
  const inner = createStack({ screens: { ...screens, themed: Themed }, initial });
  const host = (
    <Theme.Provider value="inner">
      <StackProvider stack={inner}>{inside}</StackProvider>
    </Theme.Provider>
  );
  show({ screens: { home: host }, children: [<StackOutlet key="outlet" />, modal] });
  return inner;
}

test('a nested stack borrows the look of the nearest <StackModal>, and keeps its own context', async () => {
  const onOpened = () => expect.unreachable();
  const inner = showNested(
    <StackModal key="modal" variant="drawer" className="mine" onOpened={onOpened}>
      <p>Chrome</p>
    </StackModal>,
  );
  const { result } = await call(() => inner.push('themed', {}, { modal: true }));
  await call(() => inner.push('date'));
  expect(layers()).toEqual(['drawer: themed', 'sheet: date']);
  expect(panels()[0]).toHaveClass('mine');
  expect(panels()[0]).toHaveTextContent(/^inner theme$/);
  await userEvent.keyboard('{Escape}');
  await call(() => inner.dismiss({ result: 7 }));
  expect([await result, layers()]).toEqual([7, []]);
});

test('one that has its own draws each layer once', async () => {
  const inner = showNested(
    <StackModal key="modal" variant="drawer" />,
    <StackModal variant="sheet" />,
    ['plain'],
  );
  await call(() => inner.push('confirm'));
  expect(layers()).toEqual(['sheet: plain', 'dialog: confirm']);
});

test('it follows a <StackModal> that comes late, and one whose props change', async () => {
  let setVariant;
  function Late() {
    const [variant, set] = useState();
    setVariant = set;
    return variant && <StackModal variant={variant} />;
  }
  showNested(<Late key="modal" />, null, ['plain']);
  await act(async () => setVariant('sheet'));
  await userEvent.type(screen.getByRole('textbox'), 'kept');
  await act(async () => setVariant('drawer'));
  expect(layers()).toEqual(['drawer: plain']);
  expect(screen.getByRole('textbox')).toHaveValue('kept');
});

test("a tab borrows it, and its dialog is under a later one of the root's", async () => {
  const tabs = <StackTabs tabs={{ mail: { label: 'Mail', screens, initial: 'step' } }} />;
  const { push } = show({ screens: { home: tabs, ask: screens.confirm } });
  await call(() => at.step.push('edit'));
  await push('ask');
  expect(layers()).toEqual(['drawer: edit', 'dialog: ask']);
  expect(screen.getAllByRole('dialog')).toEqual([panels()[1]]);
  await userEvent.keyboard('{Escape}');
  expect(layers()).toEqual(['drawer: edit']);
});

test("two stacks' dialogs keep their order through a reload, though the lower one mounts last", async () => {
  const history = memoryHistory();
  const beforeNavigate = async () => true;
  const tabs = (
    <StackTabs tabs={{ mail: { label: 'Mail', screens, initial: 'step', beforeNavigate } }} />
  );
  const setup = { screens: { home: tabs, ask: screens.confirm }, plugins: [history] };
  const { push, unmount } = show(setup);
  await act(async () => {});
  await call(() => at.step.push('edit'));
  await push('ask');
  unmount();

  show(setup);
  await act(async () => {});
  expect(layers()).toEqual(['dialog: ask', 'drawer: edit']);
  expect(screen.getAllByRole('dialog')).toEqual([panels()[0]]);
  expect(panels()[0]).toContainElement(document.activeElement);
  await userEvent.keyboard('{Escape}');
  expect(layers()).toEqual(['drawer: edit']);
});

test('a dialog that is nested in a step is above it, though it was pushed first', async () => {
  const inner = createStack({ screens });
  const { stack } = show({ screens: { ...screens, host: <StackProvider stack={inner} /> } });
  await call(() => (inner.push('date'), stack.push('host', {}, { modal: true })));
  expect(screen.getByRole('dialog')).toHaveAttribute('data-variant', 'sheet');
});

test("a guard's question comes out on top of another stack's dialog", async () => {
  const tabs = <StackTabs tabs={{ mail: { label: 'Mail', screens, initial: 'step' } }} />;
  const { stack, push } = show({ screens: { home: tabs, ask: screens.confirm, out: <p /> } });
  const guard = () => at.edit.push('plain').result.then(Boolean);
  await call(() => at.step.push('edit', { guard }));
  await push('ask');
  await call(() => stack.reset('out'));
  expect(screen.getByRole('dialog')).toHaveAccessibleName('plain');
  await call(() => at.plain.close(false));
  expect(screen.getByRole('dialog')).toHaveAccessibleName('ask');
});
