import { takeOffUntil, takeOut, uncover, type Errand } from '../navigation/clear-way';
import { andThen, isPromise, type Maybe } from '../promises';
import type { Instance, Position, Store } from '../store/model';
import { attached, notifyUpdate } from '../store/store';
import { join } from '../tree/lifetime';
import { selectTab } from '../tree/tabs';
import {
  isInView,
  isUncovered,
  outermost,
  positionOf,
  screensAround,
  stacksAround,
  stacksIn,
} from '../tree/tree';

/** A move that starts in one stack and may end in another. */
export type Trip = Errand;

/**
 * Clears the way to a position: it goes back to each screen around it, takes out what the trip
 * leaves behind, and selects its tabs. A guard may delay or refuse each part. `top` is the entry
 * that the trip goes back to, if any.
 */
export function arriveAt(target: Position, trip: Trip, top?: Instance): Maybe<boolean> {
  const { leaving, closesDialogs, legs } = trip;
  const around = stacksAround(target.store);
  const parts = [() => uncover(target, trip)];

  // In the stack that it leads to, the move itself takes the entry out.
  const isElsewhere = leaving && (target.instance || leaving.store !== target.store);
  if (isElsewhere && !screensAround(target).includes(leaving)) {
    parts.push(() => takeOut(leaving, trip));
  }

  const willShow = (store: Store) =>
    isInView(positionOf(store), (screen) => screen === top || isUncovered(screen));
  for (const store of closesDialogs ? stacksIn(around.at(-1)!) : []) {
    const isDone = () =>
      around.includes(store) || !store.at(store.state.pageCount) || !willShow(store);
    parts.push(() => takeOffUntil(isDone, store, { type: 'dismiss' }, trip));
  }

  const arrived = andThen(inTurn(parts), (isClear) => {
    for (const store of isClear ? around : []) {
      // A tab that was opened out of sight joins its screen only now.
      if (store.host && !store.host.stacks.has(store.id!)) join(store);
      if (selectTab(store)) legs?.push(true);
    }
    return isClear;
  });
  if (isPromise(arrived)) noteUnderWay(around.at(-1)!, arrived);
  return arrived;
}

const createTrips = () => new Set<object>();

/** Whether a trip is between two of its legs, so that what shows now is only on the way. */
export const isUnderWay = (store: Store) => attached(outermost(store), createTrips).size > 0;

function noteUnderWay(root: Store, arrived: Promise<unknown>) {
  const trips = attached(root, createTrips).add(arrived);
  void arrived.then(() => {
    trips.delete(arrived);
    notifyUpdate(root);
  });
}

function inTurn([first, ...rest]: (() => Maybe<boolean>)[]): Maybe<boolean> {
  return !first || andThen(first(), (isDone) => isDone && inTurn(rest));
}
