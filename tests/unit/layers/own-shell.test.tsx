import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { defineScreen, StackModal, StackOutlet, StackProvider, useStackModal } from 'stackway';
import { afterEach, expect, test, vi } from 'vitest';
import { allowConsole, expectConsole } from '../support/console';
import { call, layers, screens, show, stepsIn } from './support';

afterEach(() => vi.useRealTimers());

const handles = [];

/** As a kit's dialog does, it mounts its children a render late. */
function Shell({ layer = 0, staysMounted = false }) {
  const handle = (handles[layer] = useStackModal(layer));
  const [isMounted, setMounted] = useState(false);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- the late render is the point
  useEffect(() => setMounted(handle.open), [handle.open]);
  return <aside>{(isMounted || staysMounted) && <StackOutlet modal layer={layer} />}</aside>;
}

const around = (shell) => [
  <StackOutlet key="outlet" />,
  <div key="shell">{shell}</div>,
  <StackModal key="modal" />,
];
const inShell = () => stepsIn(document.querySelector('aside'));

test('a shell draws its layer, which mounts once, and <StackModal> draws the others', async () => {
  const mounts = vi.fn();
  const counted = <input ref={(element) => void (element && mounts(element))} />;
  const { push } = show({
    screens: { ...screens, edit: defineScreen(counted, { modal: 'drawer', title: 'Edit' }) },
    children: around(<Shell />),
  });
  expect(handles[0]).toMatchObject({ open: false, variant: 'dialog', title: undefined });
  await push('edit');
  expect(handles[0]).toMatchObject({ open: true, variant: 'drawer', title: 'Edit' });
  await push(['step', {}, { title: 'Next' }], ['date', {}, { title: 'Date' }]);
  expect([inShell(), layers(), handles[0].title]).toEqual([
    ['edit', 'step'],
    ['sheet: date'],
    'Next',
  ]);
  expect(new Set(mounts.mock.calls.flat()).size).toBe(1);
});

test('a shell may be for an upper layer', async () => {
  await show({ children: around(<Shell layer={1} />) }).push('edit', 'confirm');
  expect([layers(), inShell()]).toEqual([['drawer: edit'], ['confirm']]);
});

test('its `dismiss` takes its layer and those above, and once that is closed nothing', async () => {
  const { stack, push } = show({ children: around(<Shell layer={1} />) });
  const { dismiss } = handles[1];
  const [, date] = await push('edit', 'date', 'confirm');
  await call(() => dismiss({ result: 7 }));
  expect(await date.result).toBe(7);
  expect(await (await call(dismiss)).finished).toBe(false);
  expect(stack.getState().entries).toHaveLength(2);
  expect(handles[1]).toMatchObject({ open: false, variant: 'sheet', dismiss });
});

test('a header in a step has Back and Close', async () => {
  await show({ children: around(<Shell />) }).push('edit', 'step');
  await userEvent.click(screen.getByRole('button', { name: 'Back' }));
  expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
  await userEvent.click(screen.getByRole('button', { name: 'Close' }));
  expect(handles[0].open).toBe(false);
});

test('in a shell that stays mounted, the last step is drawn for the exit, and then let go', async () => {
  const { stack, push } = show({ children: around(<Shell staysMounted />) });
  await push('edit', 'step');
  vi.useFakeTimers();
  await call(stack.dismiss);
  await act(() => vi.advanceTimersByTimeAsync(500));
  expect(inShell()).toEqual(['step']);
  await act(() => vi.advanceTimersByTimeAsync(1000));
  expect(inShell()).toEqual([]);
  await push('plain');
  expect(inShell()).toEqual(['plain']);
});

test('an outlet with no hook draws its layer in place, and is empty once that closes', async () => {
  const outlet = (
    <aside>
      <StackOutlet modal />
    </aside>
  );
  const { stack, push } = show({ children: around(outlet) });
  await push('edit');
  expect([inShell(), layers()]).toEqual([['edit'], []]);
  await call(stack.dismiss);
  expect(inShell()).toEqual([]);
});

test('a hook with no outlet only reads', async () => {
  const Reader = () => <output>{useStackModal().open && 'open'}</output>;
  await show({ children: around(<Reader />) }).push('edit');
  expect([document.querySelector('output').textContent, layers()]).toEqual([
    'open',
    ['drawer: edit'],
  ]);
});

test('an outlet that comes late takes its layer over, and its steps still move', async () => {
  let claim;
  function Late() {
    const [isClaiming, set] = useState(false);
    claim = set;
    return <aside>{isClaiming && <StackOutlet modal />}</aside>;
  }
  const { stack, push } = show({ children: around(<Late />) });
  await push('edit');
  await act(async () => claim(true));
  await push('step');
  await call(stack.pop);
  expect([inShell(), layers()]).toEqual([['edit'], []]);
  expect(document.querySelector('aside')).toContainElement(document.activeElement);
});

test('a shell that portals may stand in a page', async () => {
  const home = <>{createPortal(<Shell />, document.body)}</>;
  await show({ screens: { ...screens, home } }).push('edit');
  expect([inShell(), layers()]).toEqual([['edit'], []]);
  expect(screen.getByRole('heading', { name: 'edit' })).toBeVisible();
});

test("a kit that asks twice for one Escape does not take back the guard's question", async () => {
  const twice = () => (handles[0].dismiss(), handles[0].dismiss());
  const { stack, push } = show({
    children: around(
      <div onKeyDown={twice}>
        <Shell />
      </div>,
    ),
  });
  await push(['edit', { guard: () => stack.push('step').result.then(Boolean) }]);
  await userEvent.type(screen.getByRole('textbox'), '{Escape}');
  expect(inShell()).toEqual(['edit', 'step']);
  await userEvent.click(document.body);
  await call(handles[0].dismiss);
  expect(inShell()).toEqual(['edit']);
});

test('a server renders a shell that is open', () => {
  allowConsole(/useLayoutEffect does nothing on the server|multiple renderers/);
  const app = (
    <StackProvider screens={screens} initial={['home', 'options']}>
      <Shell staysMounted />
    </StackProvider>
  );
  expect(renderToString(app)).toContain('data-stack-screen="options"');
  expect(handles[0]).toMatchObject({ open: true, variant: 'dialog' });
});

test('development warns only of a layer that nothing draws', async () => {
  const { push } = show({ children: around(<Shell />).slice(0, 2) });
  await push('edit');
  expectConsole(/"date" is modal, but its stack has no <StackModal>/);
  await push('date');
});

test('a bad layer is an error that says what to use', () => {
  allowConsole(/Stackway|The above error/);
  expect(() => show({ children: around(<Shell layer={-1} />) })).toThrow(/Bad layer -1. Use 0/);
});
