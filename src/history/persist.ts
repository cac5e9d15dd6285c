import {
  attached,
  extend,
  fail,
  isOpening,
  snapshotOf,
  specsOf,
  storeOf,
  warnOnce,
} from '../core/internal';
import type { EntrySpec, Plugin, Store } from '../core/internal';
import { afterHydration } from '../document/after-hydration';
import { undoAll } from '../dom/undo';
import { atOnce, misfit, quietly } from './misfit';
import type { AnyStackPlugin } from './options';
import { keepPlaces } from './place/keep-places';
import { restore } from './stored/restore';
import { load, save } from './stored/stack-text';

type TextStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export interface PersistOptions {
  /** The name of the item in the storage. */
  key: string;
  /**
   * A synchronous storage. A function is safe on a server, and where storage is blocked.
   * @default () => sessionStorage
   */
  storage?: TextStorage | (() => TextStorage);
}

/** Keeps a stack and its `useScreenState` values across reloads, with no URL. */
export function persist({ key, storage = () => sessionStorage }: PersistOptions): AnyStackPlugin {
  if (!key) fail('invalid-option', '`persist` has no key. Pass one: `persist({ key: "wizard" })`.');
  function open() {
    const found = typeof storage === 'function' ? storage() : storage;
    const isShared =
      typeof document === 'undefined' &&
      (found === globalThis.sessionStorage || found === globalThis.localStorage);
    return isShared ? misfit("A server's own storage is shared by all its requests.") : found;
  }
  /** A stack that hydrated has yet to be restored, and until then keeps its `initial` here. */
  const createHydrated = (): { initial?: EntrySpec[] } => ({});

  function read(initial: EntrySpec[]) {
    const snapshot = load(quietly(() => atOnce(open().getItem(key), 'getItem')));
    const specs = snapshot && specsOf(snapshot, initial);
    return specs?.length || snapshot?.length === 0 ? specs : undefined;
  }

  function write(text: string | undefined) {
    try {
      if (text) return atOnce(open().setItem(key, text), 'setItem');
    } catch (error) {
      if (process.env.NODE_ENV !== 'production' && typeof document !== 'undefined') {
        warnOnce(`\`persist\` could not store "${key}", so reload starts afresh. ${String(error)}`);
      }
    }
    // Better a fresh start than a stack from some time ago.
    quietly(() => atOnce(open().removeItem(key), 'removeItem'));
  }

  function keep(store: Store) {
    const hydrated = attached(store, createHydrated);
    const { initial } = hydrated;
    hydrated.initial = undefined;
    // Anything but `initial` on top is another plugin's deep link, which comes first.
    const top = store.at(-1);
    const isLinked = top?.mapped && top.entry.name !== initial?.at(-1)?.name;
    const specs = initial && !isLinked && read(initial);
    if (specs) restore(store, specs);

    let written: string | undefined;
    let isQueued = false;
    let isConnected = true;
    function flush() {
      isQueued = false;
      if (!isConnected || [...store.attempts].some(isOpening)) return;
      const text = save(snapshotOf(store));
      if (!text || text !== written) write((written = text));
    }
    function queue() {
      if (!isQueued) queueMicrotask(flush);
      isQueued = true;
    }

    const undo = undoAll([store.on('update', queue), keepPlaces(store)]);
    queue();
    return () => {
      undo();
      if (isQueued) flush();
      isConnected = false;
    };
  }

  const plugin: Plugin = {
    find(store, initial, hydrating) {
      if (hydrating) return void (attached(store, createHydrated).initial = initial);
      const specs = read(initial);
      if (specs) extend(store, { isRestored: true });
      return specs;
    },
    connect(stack) {
      const store = storeOf(stack);
      return attached(store, createHydrated).initial
        ? afterHydration(() => keep(store))
        : keep(store);
    },
  };
  return plugin;
}
