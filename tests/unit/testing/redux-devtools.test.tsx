import { reduxDevTools } from 'stackway';
import { expect, test, vi } from 'vitest';
import { open } from '../core/support';
import { probes, run, show } from '../react/support';

/** The extension's `connect`, and what it has been sent, as in `'push: a b'`. */
function installExtension() {
  const log = [];
  const send = ({ type }, { entries }) =>
    log.push(`${type}: ${entries.map(({ name }) => name).join(' ')}`);
  const monitor = { init: (state) => send({ type: 'init' }, state), send: vi.fn(send) };
  const connect = vi.fn(() => monitor);
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect });
  return { connect, monitor, log };
}

test('each action is sent with the state that it left', async () => {
  const { log, monitor } = installExtension();
  const stack = open({ plugins: [reduxDevTools()], beforeNavigate: ({ to }) => to.name !== 'd' });
  const { id } = stack.push('b', { n: 1 });
  stack.push('c');
  stack.push('d');
  stack.remove(id);
  stack.reset(['b', ...stack.getState().entries]);
  await stack.popToRoot().finished;
  expect(log).toEqual([
    'init: a',
    'push: a b',
    'push: a b c',
    'push (cancelled): a b c',
    'remove: a c',
    'reset: b a c',
    'popToRoot: b',
  ]);
  expect(monitor.send.mock.calls[0][0]).toMatchObject({ to: { id, params: { n: 1 } } });
});

test('first entries that had to wait for a guard are sent when they arrive', async () => {
  const { log } = installExtension();
  await open({ plugins: [reduxDevTools()], beforeNavigate: async () => true }).settled();
  expect(log).toEqual(['init: ', 'initial: a']);
});

test('a provider is listed once under StrictMode, by its name', async () => {
  const { connect, log } = installExtension();
  show({ plugins: [reduxDevTools({ name: 'Checkout' })] });
  log.length = 0;
  await run(() => probes.a.setParams({ n: 1 }));
  expect(connect.mock.calls).toEqual([[expect.objectContaining({ name: 'Checkout' })]]);
  expect(log).toEqual(['setParams: a']);
});

test('without the extension the plugin does nothing', async () => {
  expect(await open({ plugins: [reduxDevTools()] }).push('b').finished).toBe(true);
});
