import { andThen, type Maybe } from '../promises';
import type { StackAction } from '../state/reducer';
import type { Instance, Position, Request, Store } from '../store/model';
import type { ActionName } from '../store/stack';
import { join } from '../tree/lifetime';
import { selectTab } from '../tree/tabs';
import {
  chainOf,
  hasLeft,
  isInView,
  isOnTop,
  isUncovered,
  outermost,
  positionOf,
  screensAround,
  stacksIn,
} from '../tree/tree';
import { takeOff } from './dispatch';

/** A move that starts in one stack and may end in another. */
export interface Trip extends Partial<Request> {
  /** It acts on a stack around the caller, wherever that is, and uncovers nothing. */
  staysPut?: boolean;
  /** What `leaving` answers its opener. */
  result?: Promise<unknown>;
  /** Fills with the `finished` of each move on the way. */
  legs?: Maybe<boolean>[];
}

/**
 * Clears the way to a position, from the outside in: it goes back to each screen around it, takes
 * out what the trip leaves behind, and selects its tabs. A guard may delay or refuse each part.
 */
export function arriveAt(target: Position, trip: Trip): Maybe<boolean> {
  const { leaving, legs, instant } = trip;
  const levels = trip.staysPut ? [] : chainOf(target).reverse();
  const hosts = screensAround(target);
  const request = {
    options: { force: trip.options?.force },
    answer: [leaving, trip.result],
    instant,
  } satisfies Partial<Request>;

  function unless(isDone: () => boolean, store: Store, change: StackAction, rest?: object) {
    return () => {
      if (isDone()) return true;
      const { finished } = takeOff(store, change.type as ActionName, change, {
        ...request,
        ...rest,
      });
      legs?.push(finished);
      return isDone() || finished.then(isDone);
    };
  }

  const parts = levels.flatMap(({ store, instance: host }) =>
    host ? unless(() => isOnTop(host), store, { type: 'popTo', id: host.entry.id }) : [],
  );
  // In the stack that it leads to, the move itself takes the entry out.
  if (leaving && !hosts.includes(leaving) && (target.instance || leaving.store !== target.store)) {
    const { store, entry } = leaving;
    const isDone = () => hasGone(leaving) || (leaving === store.at(0) && !leaving.modal);
    // One transition is enough for one move.
    parts.push(unless(isDone, store, { type: 'remove', id: entry.id }, { instant: true }));
  }
  for (const store of trip.closesDialogs ? stacksIn(outermost(target.store)) : []) {
    if (chainOf(target).some((level) => level.store === store)) continue;
    const isDone = () => !store.at(store.state.pageCount) || !isBehindDialogs(store);
    parts.push(unless(isDone, store, { type: 'dismiss' }));
  }

  return andThen(inTurn(parts), (isClear) => {
    for (const { store } of isClear ? levels : []) {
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

const hasGone = (screen: Instance) => hasLeft(positionOf(screen.store, screen));

/** In view, or it would be but for dialogs. */
const isBehindDialogs = (store: Store) => isInView(positionOf(store), isUncovered);
