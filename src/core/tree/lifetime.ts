import { warnOnce } from '../errors';
import type { Instance, Store } from '../store/model';
import { notifyUpdate } from '../store/store';
import { isHiddenTab, type StackRef } from './tabs';
import { isActive } from './tree';

// A nested stack lives as long as its provider, but for one case: when the whole of its screen is
// unmounted (`whenCovered`, `maxMounted`) it sleeps, and the next provider with its id wakes it.
// Only React knows when that is so, and tells `retire`.

/** A stack that still has its provider is not asleep: that provider is being given a new `key`. */
export function findAsleep({ host, id }: StackRef): Store | undefined {
  const store = host?.stacks.get(id!);
  return store?.provided ? undefined : store;
}

/** Gives a stack its place. Its host learns of it only on `join`, so a render may call this. */
export function nest(store: Store, ref: StackRef): Store {
  return Object.assign(store, ref);
}

/** Makes a stack part of the tree, and one with a host part of that stack's history too. */
export function join(store: Store): void {
  const { parent, host, id } = store;
  parent?.store.children.add(store);
  if (!host) return;
  if (process.env.NODE_ENV !== 'production' && (host.stacks.get(id!) ?? store) !== store) {
    warnOnce(`Two stacks in "${host.entry.name}" have the id "${id}". Rename one.`);
  }
  host.stacks.set(id!, store);
  host.memory.nested?.delete(id!);
  notifyUpdate(host.store);
}

/** Says that a stack's provider is on screen. Returns its undo, for when it freezes or unmounts. */
export function wake(store: Store): () => void {
  const waiting = store.onWake;
  store.onWake = undefined;
  join(store);
  if (store.parent?.instance) store.parent.instance.href = undefined;
  waiting?.forEach((callback) => callback());
  return () => void (store.onWake = []);
}

export function whenAwake({ onWake }: Store, callback: () => void): void {
  if (onWake) onWake.push(callback);
  else callback();
}

/** Marks a stack as having a provider. Returns its undo. */
export function provide(store: Store): () => void {
  store.provided = true;
  return () => void (store.provided = false);
}

/** Lets go of a stack whose provider is unmounting. One that the app made itself is not ended. */
export function retire(store: Store, isBorrowed: boolean, maySleep?: boolean): void {
  const { host, id } = store;
  if (host?.stacks.get(id!) === store) {
    if (maySleep) return;
    host.stacks.delete(id!);
  }
  store.parent?.store.children.delete(store);
  store.isUnmounted = !isBorrowed && !store.parent;
  // This is called from an insertion effect, which may cause no render.
  queueMicrotask(() => {
    if (!isBorrowed) endStack(store);
    // Unless another provider has taken it over, the app's own stack stands alone again.
    else if (store.onWake) store.onWake = store.parent = undefined;
    notifyUpdate(host?.store);
  });
}

/** Settles all that waits on a stack, and on those nested in it. */
function endStack(store: Store): void {
  store.parent?.store.children.delete(store);
  store.attempts.forEach((attempt) => attempt.stop());
  store.instances.forEach(endScreen);
  store.parked.forEach(endScreen);
  store.parked = [];
}

/** Ends all that a screen has set going. A result that it has been given already stands. */
export function endScreen(screen: Instance): void {
  screen.reply.end([]);
  screen.data?.stop();
  screen.stacks.forEach(endStack);
  clearTimeout(screen.parking?.expiry);
  screen.parking = undefined;
}

/** Gives the stack once it has mounted, or nothing if the user goes elsewhere first. */
export function whenMounted(host: Instance, id: string): Promise<Store | undefined> {
  // Tabs that have yet to mount open on the one that their screen remembers.
  if (!host.tabs) host.memory.tab = id;

  return new Promise((resolve) => {
    const finish = (stack?: Store) => {
      stop();
      resolve(stack);
    };
    const stop = host.store.on('update', () => {
      if (!isActive(host) || isHiddenTab({ host, id })) finish();
      else if (host.stacks.has(id)) finish(host.stacks.get(id));
    });
    void host.reply.ended.then(() => finish());
  });
}
