import type { Store } from './model';
import type { TransitionState } from './stack';
import { publish } from './store';

/**
 * Puts a transition or a swipe in progress, and ends the one that it overtakes. It lasts while any
 * view holds it. No view need do so: without one it ends after a microtask.
 */
export function beginMotion(store: Store, state: TransitionState, stop: () => void): void {
  store.motion?.stop();
  store.motion = { state, stop };
  abandonMotion(store);
}

/** A swipe changes the phase and no entry. Whatever navigation comes next calls `stop`. */
export function beginSwipe(store: Store, state: TransitionState, stop: () => void): void {
  beginMotion(store, state, stop);
  publish(store);
}

/** Whether the first screen has yet to play its transition, as `animateInitial` asks. */
export const awaitsEntrance = (store: Store, config = store.config) =>
  !!(config.animateInitial && store.entrance);

/** Says whether the last move is to be played. The first screen's has no motion until a view asks. */
export function readyMove(store: Store): boolean {
  if (!awaitsEntrance(store)) return !store.lastRequest?.instant;
  if (store.motion) return true;
  const { event, state } = store.entrance!;
  store.batch(() => {
    beginMotion(store, state, () => {
      store.entrance = undefined;
      store.emit('end', event);
    });
    store.emit('start', event);
    publish(store);
  });
  return true;
}

export function holdMotion(store: Store, holder: object): void {
  store.holders.add(holder);
}

export function releaseMotion(store: Store, holder?: object): void {
  const { motion, holders } = store;
  holders.delete(holder!);
  if (!motion || holders.size) return;
  store.batch(() => {
    store.motion = undefined;
    publish(store);
    motion.stop();
  });
}

/** For a view that unmounts. StrictMode only rehearses that, so the motion outlasts this tick. */
export function abandonMotion(store: Store, holder?: object): void {
  store.holders.delete(holder!);
  void Promise.resolve().then(() => releaseMotion(store));
}
