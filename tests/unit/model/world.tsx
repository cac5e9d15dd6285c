import { Suspense, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { defineScreen, StackModal, StackOutlet, StackProvider } from 'stackway';
import { useLeaveGuard, useScreen, useScreenData, useStack, useStackParams } from 'stackway';
import { memoryHistory, persist } from 'stackway/history';

export const ROUTED = ['a', 'b', 'slow'];

const routes = Object.fromEntries(
  ROUTED.map((name) => [name, { path: `/${name}/:n`, params: { n: Number } }]),
);

/** A real app on a memory history, whose guards do as the test tells them. */
export function createWorld() {
  const container = document.body.appendChild(document.createElement('div'));
  let root;
  let text;
  const storage = { getItem: () => null, setItem: (_, value) => (text = value), removeItem() {} };
  const world = {
    history: memoryHistory({ routes, url: '/a/0' }),
    stack: undefined,
    /** By entry id: each screen's handle, its guard's mode, and the answer to its open question. */
    handles: new Map(),
    guards: new Map(),
    answers: new Map(),
    /** The calls of `beforeEnter` that are waiting. It answers at once while `isHurried`. */
    loads: new Set(),
    isHurried: false,
    /** Every call of the `load` of `b`. What each gives is its own index here. */
    fetches: [],
    confirms: 0,
    mount() {
      world.guards.clear();
      root = createRoot(container);
      flushSync(() => root.render(app));
    },
    /** The layer of an entry, as it is stored. */
    layerAt(at) {
      const { layer, options } = JSON.parse(text).stack[at];
      return options.modal ? { level: 0, variant: 'dialog', ...layer } : undefined;
    },
    unmount: () => root.unmount(),
    destroy() {
      root.unmount();
      container.remove();
    },
  };

  function ask(id) {
    const mode = world.guards.get(id) ?? 'yes';
    if (mode === 'later') return new Promise((resolve) => world.answers.set(id, resolve));
    if (mode !== 'confirm') return mode === 'yes';
    return world.stack.push('confirm', { n: ++world.confirms }).result.then((it) => it === true);
  }

  function beforeEnter(_, { signal }) {
    if (world.isHurried) return true;
    return new Promise((resolve) => {
      world.loads.add(resolve);
      signal.addEventListener('abort', () => world.loads.delete(resolve));
    });
  }

  function Screen({ n }) {
    const handle = useScreen();
    useLeaveGuard(() => ask(handle.id));
    const { dismiss } = useStack();
    useEffect(() => void world.handles.set(handle.id, { ...handle, dismiss }));
    return `${handle.id} ${handle.name} ${n}`;
  }

  function load({ n }, { signal }) {
    return new Promise((resolve, reject) => world.fetches.push({ n, signal, resolve, reject }));
  }

  const Data = () => <data value={useScreenData()} />;

  /** What a restored entry draws until it is about to show. */
  const Unloaded = () => <Screen {...useStackParams()} />;

  function Loaded({ n }) {
    return (
      <span aria-busy={useScreen().loading}>
        <Screen n={n} />
        <Suspense>
          <Data />
        </Suspense>
      </span>
    );
  }

  const modal = defineScreen(Screen, { modal: true });
  const slow = defineScreen(Screen, { beforeEnter });
  const [sheet, drawer] = ['sheet', { variant: 'drawer' }].map((modal) =>
    defineScreen(Screen, { modal }),
  );
  const app = (
    <StackProvider
      screens={{
        a: Screen,
        b: defineScreen(Loaded, { load, fallback: <Unloaded /> }),
        locked: Screen,
        slow,
        sheet,
        drawer,
        dialog: modal,
        confirm: modal,
      }}
      plugins={[
        world.history,
        persist({ key: 'model', storage }),
        { connect: (stack) => void (world.stack = stack) },
      ]}
      beforeNavigate={({ to }) => to?.name !== 'locked'}
    >
      <StackOutlet />
      <StackModal />
    </StackProvider>
  );
  world.mount();
  return world;
}
