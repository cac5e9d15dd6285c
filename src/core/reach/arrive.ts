import { takeOffUntil, takeOut, uncover, type Errand } from '../navigation/clear-way';
import { andThen, type Maybe } from '../promises';
import type { Instance, Position, Store } from '../store/model';
import { join } from '../tree/lifetime';
import { selectTab } from '../tree/tabs';
import {
  isInView,
  isUncovered,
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

  return andThen(inTurn(parts), (isClear) => {
    for (const store of isClear ? around : []) {
      // A tab that was opened out of sight joins its screen only now.
      if (store.host && !store.host.stacks.has(store.id!)) join(store);
      if (selectTab(store)) legs?.push(true);
    }
    return isClear;
  });
}

function inTurn([first, ...rest]: (() => Maybe<boolean>)[]): Maybe<boolean> {
  return !first || andThen(first(), (isDone) => isDone && inTurn(rest));
}
