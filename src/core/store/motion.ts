import type { TransitionState } from './stack';
import type { Store } from './store';

/**
 * Puts a transition or a swipe in progress, and ends the one that it overtakes. It lasts while any
 * view holds it. No view need do so: without one it ends as soon as the current task does.
 */
export function beginMotion(store: Store, state: TransitionState, stop: () => void): void {
  store.motion?.stop();
  store.motion = { state, stop };
  abandonMotion(store);
}

export function releaseMotion(store: Store, holder?: object): void {
  const { motion, holders } = store;
  holders.delete(holder!);
  if (!motion || holders.size) return;
  store.batch(() => {
    store.motion = undefined;
    store.publish();
    motion.stop();
  });
}

/** For a view that unmounts. StrictMode only rehearses that, so the motion outlasts this tick. */
export function abandonMotion(store: Store, holder?: object): void {
  store.holders.delete(holder!);
  void Promise.resolve().then(() => releaseMotion(store));
}
