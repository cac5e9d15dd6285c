import { createStack, defineScreen, StackModal, StackOutlet, StackProvider } from 'stackway';
import { useLeaveGuard, useScreen } from 'stackway';
import { browserHistory } from 'stackway/history';
import 'stackway/styles.css';
import { mount } from '../support/mount';

/** The test sets `window.isLocked`, and counts on `window.refusals`. */
function Screen({ n }: { n: number }) {
  const { name } = useScreen();
  useLeaveGuard(() => {
    if (window.isLocked) window.refusals++;
    return !window.isLocked;
  });
  return <h1 style={{ margin: 0, padding: 80 }}>{`${name}/${n}`}</h1>;
}

const routes = Object.fromEntries(
  ['page', 'dialog'].map((name) => [name, { path: `/${name}/:n`, params: { n: Number } }]),
);

window.refusals = 0;
window.stack = createStack({
  screens: { page: Screen, dialog: defineScreen(Screen, { modal: true }) },
  plugins: [browserHistory({ base: '/sequences', routes })],
});

mount(
  <StackProvider stack={window.stack}>
    <StackOutlet />
    <StackModal />
  </StackProvider>,
);
