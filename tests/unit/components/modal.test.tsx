import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { StackHeader, StackLink, StackModal, StackOutlet, StackProvider } from 'stackway';
import { createStack, defineScreen } from 'stackway';
import { expect, test, vi } from 'vitest';
import { allowConsole, expectConsole } from '../support/console';

const modal = (view, options?) => defineScreen(view, { modal: true, ...options });

function Renamed() {
  const [name, setName] = useState('');
  return name ? <h2>{name}</h2> : <button onClick={() => setName('Late')}>Load</button>;
}

const screens = {
  home: <StackLink to="first">Open</StackLink>,
  first: modal(<StackHeader />, { title: 'First' }),
  second: <StackHeader title="Second" />,
  renamed: modal(Renamed),
};

function setUp(props = {}, providerProps = {}) {
  const stack = createStack({ screens, initial: 'home' });
  const app = (
    <StackProvider stack={stack} {...providerProps}>
      <StackOutlet />
      <StackModal {...props} />
    </StackProvider>
  );
  const push = (name) => act(async () => ({ result: stack.push(name).result }));
  return { stack, push, ...render(app) };
}

const dialog = () => screen.queryByRole('dialog');
const backdrop = () => document.querySelector('[data-stack-backdrop]');

test('a dialog opens over a hidden page and gives focus back, with no mocks', async () => {
  const { container } = setUp();
  await userEvent.click(screen.getByText('Open'));
  expect(dialog()).toHaveAccessibleName('First');
  expect(dialog()).toHaveAttribute('aria-modal', 'true');
  expect(container).not.toContainElement(dialog());
  expect(screen.getByRole('heading')).toHaveFocus();
  expect(screen.queryByRole('button', { name: 'Open' })).toBeNull();

  await userEvent.keyboard('{Escape}');
  expect(dialog()).toBeNull();
  expect(screen.getByRole('button', { name: 'Open' })).toHaveFocus();
});

test('a page pushed above a modal entry is a step, and the shell says so', async () => {
  const { push } = setUp();
  await push('first');
  expect(dialog()).not.toHaveAttribute('data-multi-step');
  await push('second');
  expect(dialog()).toHaveAttribute('data-multi-step');
  expect(dialog()).toHaveAccessibleName('Second');
  await userEvent.click(screen.getByRole('button', { name: 'Back' }));
  expect(dialog()).not.toHaveAttribute('data-multi-step');
});

test('dismiss answers the opener from any step, and Escape answers nothing', async () => {
  const { stack, push } = setUp();
  const answered = await push('first');
  await push('second');
  await act(async () => stack.dismiss({ result: 'done' }));
  expect(await answered.result).toBe('done');

  const escaped = await push('first');
  await userEvent.keyboard('{Escape}');
  expect(await escaped.result).toBeUndefined();
});

test('it tells once each of opening, opened and closed', async () => {
  const told = [];
  const { push } = setUp({
    onOpening: () => told.push('opening'),
    onOpened: () => told.push('opened'),
    onClosed: () => told.push(`closed, shell ${backdrop() ? 'mounted' : 'gone'}`),
  });
  await push('first');
  await push('second');
  await userEvent.click(backdrop());
  expect(told).toEqual(['opening', 'opened', 'closed, shell gone']);
});

test('closeOnEscape and closeOnBackdrop can be off, and Close still works', async () => {
  await setUp({ closeOnEscape: false, closeOnBackdrop: false }).push('first');
  await userEvent.keyboard('{Escape}');
  await userEvent.click(backdrop());
  expect(dialog()).toBeInTheDocument();
  await userEvent.click(screen.getByRole('button', { name: 'Close' }));
  expect(dialog()).toBeNull();
});

test.each([{ isComposing: true }, { keyCode: 229 }, { repeat: true }])(
  'an Escape with %o closes nothing',
  async (init) => {
    await setUp().push('first');
    fireEvent.keyDown(dialog(), { key: 'Escape', ...init });
    expect(dialog()).toBeInTheDocument();
  },
);

test('an Escape that something in the dialog has handled closes nothing', async () => {
  await setUp({ onKeyDown: (event) => event.preventDefault() }).push('first');
  await userEvent.keyboard('{Escape}');
  expect(dialog()).toBeInTheDocument();
});

test('its name follows a heading that comes late', async () => {
  await setUp({}, { labels: { dialog: 'Fenster' } }).push('renamed');
  expect(dialog()).toHaveAccessibleName('Fenster');
  await userEvent.click(screen.getByText('Load'));
  expect(dialog()).toHaveAccessibleName('Late');
});

test('the panel takes a ref and DOM props, and the portal a container', async () => {
  const ref = createRef();
  const container = document.body.appendChild(document.createElement('div'));
  const props = { className: 'wide', style: { width: 500 }, 'aria-label': 'Mine' };
  const { push, unmount } = setUp({ ...props, role: 'alertdialog', ref, container });
  await push('first');
  expect(ref.current).toBe(screen.getByRole('alertdialog', { name: 'Mine' }));
  expect(ref.current).toHaveClass('wide');
  expect(ref.current).toHaveStyle({ width: '500px' });
  expect(container).toContainElement(ref.current);
  unmount();
  expect(ref.current).toBeNull();
  container.remove();
});

test('a shell of its own has one header that follows the steps', async () => {
  const stack = createStack({ screens: { a: modal(<p />, { title: 'A' }), b: <p /> } });
  render(
    <StackProvider stack={stack}>
      <StackModal>
        <StackHeader />
        <StackOutlet />
      </StackModal>
    </StackProvider>,
  );
  await act(async () => stack.push('a'));
  await act(async () => stack.push('b', {}, { title: 'B' }));
  expect(screen.getByRole('heading', { level: 2 })).toHaveTextContent('B');
  await userEvent.click(screen.getByRole('button', { name: 'Back' }));
  expect(screen.getByRole('heading')).toHaveTextContent('A');
  expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
});

test('a sheet steps through its snap points, and follows new ones', async () => {
  const stack = createStack({ screens, initial: 'first' });
  const app = (snapPoints) => (
    <StackProvider stack={stack} labels={{ resize: 'Größe' }}>
      <StackModal variant="sheet" snapPoints={snapPoints} />
    </StackProvider>
  );
  const { rerender } = render(app([0.5, 1]));
  await userEvent.click(screen.getByRole('button', { name: 'Größe' }));
  rerender(app([0.5, 1]));
  expect(dialog().style.height).toBe('100%');
  rerender(app([0.25]));
  expect(dialog().style.height).toBe('25%');
  rerender(app([]));
  expect(dialog().style.height).toBe('');
});

test('a server renders no dialog, and hydration opens it', () => {
  const app = (
    <StackProvider screens={screens} initial={['home', 'first']}>
      <StackOutlet />
      <StackModal />
    </StackProvider>
  );
  allowConsole(/useLayoutEffect does nothing on the server|multiple renderers/);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  expect(container).not.toHaveTextContent('First');
  render(app, { container, hydrate: true });
  expect(dialog()).toHaveAccessibleName('First');
});

test('a StackModal that is rendered only when needed gives focus back too', async () => {
  const stack = createStack({ screens });
  const app = (isNeeded) => (
    <StackProvider stack={stack}>
      <button>Opener</button>
      {isNeeded && <StackModal />}
    </StackProvider>
  );
  const { rerender } = render(app(false));
  screen.getByText('Opener').focus();
  act(() => {
    stack.push('first');
    rerender(app(true));
  });
  await userEvent.keyboard('{Escape}');
  expect(screen.getByText('Opener')).toHaveFocus();
});

test.each([
  [{ variant: 'popup' }, /Unknown variant "popup"/],
  [{ snapPoints: [50] }, /Bad snap points 50/],
])('%o is an error that says what to use', (props, message) => {
  allowConsole(/Stackway|The above error/);
  expect(() => setUp(props)).toThrow(message);
});

test('development warns of a modal entry with no StackModal, and production does not', async () => {
  const pushWithNoModal = async (name) => {
    const stack = createStack({ screens });
    render(<StackProvider stack={stack} />);
    await act(() => stack.push(name).finished);
  };
  expectConsole(/"first" is modal, but its stack has no <StackModal>/);
  await pushWithNoModal('first');
  vi.stubEnv('NODE_ENV', 'production');
  await pushWithNoModal('renamed');
});
