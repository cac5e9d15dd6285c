import { attached, extend, fail, isOpening } from '../core/internal';
import { snapshotOf, specsOf, storeOf } from '../core/internal';
import type { Plugin, Store } from '../core/internal';
import { afterHydration } from '../document/after-hydration';
import { watchSecrets } from '../document/secrets';
import { undoAll, type Undo } from '../dom/undo';
import type { AnyStackPlugin, UserOption } from './options';
import { openItem, removeStacksOnSignOut, type TextStorage } from './persist-item';
import { keepPlaces } from './place/keep-places';
import { createKeeper } from './restoring/keeper';
import { browserNotes } from './notes';
import { whenHostFinishes } from './restoring/host-finish';
import { restore } from './stored/restore';
import { save } from './stored/stack-text';

export interface PersistOptions extends UserOption {
  /** The name of the item in the storage. Where `initial` has params, a hash of them is added. */
  key: string;
  /**
   * A synchronous storage. A function is safe on a server, and where storage is blocked.
   * @default () => sessionStorage
   */
  storage?: TextStorage | (() => TextStorage);
}

/** Keeps a stack and its `useScreenState` values across reloads, with no URL. */
export function persist(options: PersistOptions): AnyStackPlugin {
  const { key, user } = options;
  if (!key) fail('invalid-option', '`persist` has no key. Pass one: `persist({ key: "wizard" })`.');
  const createSlot = (): { connect?: () => Undo } => ({});
  watchSecrets();
  removeStacksOnSignOut();

  const plugin: Plugin & UserOption = {
    user,
    find(store, _, hydrating) {
      const { read, connect } = persistStack(store, options, plugin, hydrating);
      attached(store, createSlot).connect = hydrating ? () => afterHydration(connect) : connect;
      const specs = read?.();
      if (specs) extend(store, { isRestored: true, persisted: specs });
      return undefined;
    },
    connect(stack) {
      const store = storeOf(stack);
      // A store that the app has made was opened without its provider's plugins.
      const slot = attached(store, createSlot);
      return (slot.connect ??= persistStack(store, options, plugin, false).connect)();
    },
  };
  return plugin;
}

/** It has no `read` for a stack that must first hydrate, or wait for `user`. `connect` then restores it. */
function persistStack(
  store: Store,
  options: PersistOptions,
  plugin: UserOption,
  hydrating: boolean,
) {
  const { key, storage = () => sessionStorage } = options;
  const keeper = createKeeper(store, globalThis.document ? browserNotes : new Map(), plugin);
  const item = openItem(store, key, storage);
  let isLate = hydrating || keeper.isWaiting;
  let written: string | undefined;
  let isQueued = false;
  let isConnected = false;
  /** The screen that this stack is nested in has finished, and its draft with it. */
  let isFinished = false;

  function read() {
    const text = item.read();
    const stack = keeper.read(text)?.stack;
    if (!stack) return;
    // A tab that only reloads its own draft must not make that the latest.
    written = text;
    const specs = specsOf(stack, store.initial);
    return specs.length || !stack.length ? specs : undefined;
  }

  function flush() {
    isQueued = false;
    if (!isConnected || isFinished || [...store.attempts].some(isOpening)) return;
    const text = save(snapshotOf(store), keeper.stamp());
    if (text && text === written) return;
    const error = item.write((written = text));
    keeper.noteStored(Object(error).name === 'QuotaExceededError' ? undefined : text);
  }

  function onHostFinished() {
    isFinished = true;
    item.write(undefined);
  }

  function queue() {
    if (!isQueued) queueMicrotask(flush);
    isQueued = true;
  }

  function keep(): Undo {
    // Anything but `initial` on top is another plugin's deep link, which comes first.
    const top = store.at(-1);
    const isLinked = top?.mapped && top.entry.name !== store.initial.at(-1)?.name;
    const specs = isLate && !isLinked && read();
    if (specs) restore(store, specs);
    isLate = false;
    item.keepOwnCopy(written);
    whenHostFinishes(store, onHostFinished);

    const undo = undoAll([store.on('update', queue), store.on('leave', flush), keepPlaces(store)]);
    isConnected = true;
    queue();
    return () => {
      undo();
      if (isQueued) flush();
      isConnected = false;
    };
  }

  return { read: isLate ? undefined : read, connect: () => keeper.connect(keep, queue) };
}
