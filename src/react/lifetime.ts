import { endStack, nestedIn, warnOnce, type Config, type Host, type Store } from '../core/internal';
import { frames } from './frames';

// A nested stack lives as long as its provider, but for one case: when the whole of its screen is
// unmounted (`whenCovered`, `maxMounted`) it sleeps, and the next provider with its id wakes it.

/** Lends a store the provider's props, for as long as they are the latest. */
export function configure(store: Store, config: Config): void {
  store.config = config;
}

/** A stack that still has its provider is not asleep: that provider is being given a new `key`. */
export function findAsleep(host: Host, id: string): Store | undefined {
  const store = nestedIn(host).get(id);
  return store?.provided ? undefined : store;
}

/** For a passive effect, the only kind whose clean-up React 18 runs on unmounting a frozen screen. */
export function provide(store: Store): () => void {
  store.provided = true;
  return () => void (store.provided = false);
}

/** Makes a nested stack part of its host screen, and so of that stack's history. */
export function attach(store: Store): void {
  const { host, id } = store;
  if (!host) return;
  if (process.env.NODE_ENV !== 'production' && (nestedIn(host).get(id!) ?? store) !== store) {
    warnOnce(`Two stacks in "${host.instance.entry.name}" have the id "${id}". Rename one.`);
  }
  nestedIn(host).set(id!, store);
  host.instance.memory.seeds?.delete(id!);
  host.store.touch();
}

/** Lets go of a stack whose provider is unmounting. One that the app made itself is not ended. */
export function retire(store: Store, isBorrowed: boolean): void {
  const { host, id } = store;
  if (host && nestedIn(host).get(id!) === store) {
    if (isFallingAsleep(host)) return;
    nestedIn(host).delete(id!);
  }
  // An insertion effect may cause no render.
  queueMicrotask(() => {
    if (!isBorrowed) endStack(store);
    host?.store.touch();
  });
}

/** While a screen's content unmounts: whether its frame went too, and its entry stays. */
export function isFallingAsleep({ instance }: Host): boolean {
  return !instance.gone && !frames.has(instance);
}
