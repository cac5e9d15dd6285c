import './lab.css';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { createStack, StackOutlet, StackProvider, type StackOutletProps } from 'stackway';
import { browserHistory } from 'stackway/history';
import * as probe from './probe';
import { record } from './record';
import { screens } from './screens';

/** A transition this long stands still until a test seeks or finishes it. */
const STILL = { duration: 100_000_000, easing: 'linear' };

export interface Setup {
  /** Names, or `{ name, params }`. */
  initial?: unknown;
  /** The provider's props. */
  options?: object;
  outlet?: StackOutletProps;
  /** The class of the outlet's parent. Without one, the parent is as tall as the window. */
  parent?: 'card' | 'article' | 'pane' | 'column';
  /** Takes the height off `html` and `body`. */
  natural?: boolean;
  /** Puts a text field before the outlet. */
  field?: boolean;
  history?: boolean;
  /** Renders HTML as a server would, and waits for `hydrate`. */
  served?: boolean;
}

const container = document.getElementById('root')!;
let root: ReturnType<typeof createRoot>;
let setup: Setup;

function App({ hasOutlet = true }) {
  return (
    <StrictMode>
      <StackProvider stack={lab.stack} {...STILL} {...setup.options}>
        <div className={setup.parent ?? 'column'}>
          {setup.field && <input aria-label="Search" />}
          {hasOutlet && <StackOutlet {...setup.outlet} />}
        </div>
      </StackProvider>
    </StrictMode>
  );
}

const lab = {
  ...probe,
  record,
  stack: createStack(),
  open(given: Setup) {
    setup = given;
    document.documentElement.classList.toggle('natural', !!setup.natural);
    const plugins = setup.history ? [browserHistory({ mode: 'state' })] : [];
    lab.stack = createStack({ screens, plugins, initial: setup.initial ?? 'a' } as object);
    for (const name of ['start', 'end', 'cancel'] as const) {
      lab.stack.on(name, ({ action }) => record.events.push(`${name} ${action}`));
    }
    if (setup.served) container.innerHTML = renderToString(<App />);
    else flushSync(() => (root = createRoot(container)).render(<App />));
  },
  hydrate: () => void (root = hydrateRoot(container, <App />)),
  removeOutlet: () => flushSync(() => root.render(<App hasOutlet={false} />)),
  names: () => lab.stack.getState().entries.map(({ name }) => name),
  /** Makes a call such as "push b", and waits for React, but not for the next frame. */
  async call(line: string, options?: object, params = {}) {
    const [action, name] = line.split(' ') as ['push', string];
    if (name) lab.stack[action](name, params, options);
    else if (line === 'pop') lab.stack.pop(1, options);
    else if (line === 'back') lab.stack.back(options);
    else lab.stack.popToRoot(options);
    await Promise.resolve();
  },
};

declare global {
  var lab: Lab;
}
type Lab = typeof lab;

/** Hands the app to the test, which opens it with a set-up of its own. */
export function expose() {
  globalThis.lab = lab;
}
