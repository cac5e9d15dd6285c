import { isSameTarget } from '../screens/destination';
import type { Instance, Parking, Position, Store } from '../store/model';
import { notifyUpdate } from '../store/store';
import { endScreen } from './lifetime';
import { noteCut, screensAround } from './tree';

// A parked screen is alive, and perhaps mounted, but not on its stack. It has been kept after a pop,
// or preloaded before a push. The next push of its name and params takes it in place of a new one.

export function park(screen: Instance, parking: Parking): void {
  screen.gone = true;
  screen.parking = parking;
  screen.store.parked = [...screen.store.parked, screen];
}

/** Of several, the one that was kept over the entry that is on top now, or else the latest. */
export function findParked(wanted: Instance): Instance | undefined {
  const { store } = wanted;
  const twins = store.parked.filter((screen) => isSameTarget(screen, wanted));
  return twins.find(({ parking }) => parking!.beneath === store.at(-1)) ?? twins.pop();
}

/** Ends the parked screens that match, and then those that have lost the entry beneath them. */
export function discard(store: Store, isDropped: (screen: Instance) => unknown): void {
  const dropped = store.parked.filter((screen) => {
    const { beneath } = screen.parking!;
    return isDropped(screen) || (beneath?.gone && !beneath.parking);
  });
  if (!dropped.length) return;
  store.batch(() => {
    dropped.forEach(endScreen);
    store.parked = store.parked.filter(({ parking }) => parking);
    discard(store, () => false);
    notifyUpdate(store);
    noteCut(store);
  });
}

export const discardOne = (screen: Instance) => discard(screen.store, (each) => each === screen);

export const discardAll = (store: Store) => discard(store, () => true);

/** The preload that a caller is in, if any. */
export function preloadAround(caller: Position): Instance | undefined {
  return screensAround(caller).find(({ isPreload }) => isPreload);
}

/**
 * For when a screen does what only a real one may: it navigates, or fails. A preload around it is
 * discarded, so the push mounts it anew, and it does the same again. Says whether there was one.
 */
export function discardPreloadAround(caller: Position): boolean {
  const preload = preloadAround(caller);
  if (preload) discardOne(preload);
  return !!preload;
}
