import { fail, storeOf, warnOnce, type Plugin, type Seed, type Store } from '../../core/internal';
import { afterHydration } from '../after-hydration';
import { framesOf, seedsOf } from '../frames';
import type { AnyStackPlugin } from '../options';
import { restore } from './restore';
import { attempt } from './serialize';
import { load, save } from './stack-text';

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
  const open = () => (typeof storage === 'function' ? storage() : storage);
  /** The stacks that hydrated, and so have yet to be restored, with their `initial`. */
  const hydrated = new WeakMap<Store, Seed[]>();

  function read(initial: Seed[]) {
    const frames = load(attempt(() => open().getItem(key)));
    const seeds = frames && seedsOf(frames, initial);
    return seeds?.length || frames?.length === 0 ? seeds : undefined;
  }

  function write(text: string | undefined) {
    try {
      if (text) return open().setItem(key, text);
    } catch (error) {
      if (process.env.NODE_ENV !== 'production' && typeof window !== 'undefined') {
        warnOnce(`\`persist\` could not store "${key}", so reload starts afresh. ${String(error)}`);
      }
    }
    // Better a fresh start than a stack from some time ago.
    attempt(() => open().removeItem(key));
  }

  function keep(store: Store) {
    const initial = hydrated.get(store);
    hydrated.delete(store);
    // Anything but `initial` on top is another plugin's deep link, which comes first.
    const top = store.at(-1);
    const isLinked = top?.mapped && top.entry.name !== initial?.at(-1)?.name;
    const seeds = initial && !isLinked && read(initial);
    if (seeds) restore(store, seeds);

    let written: string | undefined;
    let isQueued = false;
    let isConnected = true;
    function flush() {
      isQueued = false;
      const isRestoring = [...store.attempts].some(({ request }) => request.action === 'initial');
      if (!isConnected || isRestoring) return;
      const text = save(framesOf(store));
      if (!text || text !== written) write((written = text));
    }
    function queue() {
      if (!isQueued) queueMicrotask(flush);
      isQueued = true;
    }

    const stop = store.on('touch', queue);
    queue();
    return () => {
      stop();
      if (isQueued) flush();
      isConnected = false;
    };
  }

  const plugin: Plugin = {
    find(store, initial, hydrating) {
      if (!hydrating) return read(initial);
      hydrated.set(store, initial);
    },
    connect(stack) {
      const store = storeOf(stack);
      return hydrated.has(store) ? afterHydration(() => keep(store)) : keep(store);
    },
  };
  return plugin;
}
