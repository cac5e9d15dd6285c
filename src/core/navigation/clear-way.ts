import { andThen, deferred, type Maybe } from '../promises';
import type { AnyOptions } from '../screens/options';
import type { StackAction } from '../state/reducer';
import type { Instance, Position, Request, Store } from '../store/model';
import type { ActionName } from '../store/stack';
import { hasLeft, isActive, isOnTop, positionOf, screensAround } from '../tree/tree';
import { takeOff } from './dispatch';

// What a move into one stack must first take off others. Each says whether it is done, and awaits
// only a guard.

export interface Errand extends Partial<Request> {
  /** Fills with the `finished` of each move on the way. */
  legs?: Maybe<boolean>[];
}

/** Those of a call's options that also hold for the moves on its way. */
export const forLeg = ({ force, instant }: AnyOptions = {}): AnyOptions => ({ force, instant });

/** Goes back to each screen around a position, from the outside in. */
export function uncover(target: Position, errand: Errand): Maybe<boolean> {
  // A split's list is in view already, but an address is the top page's.
  const isClear = errand.closesDialogs ? isOnTop : isActive;
  const host = screensAround(target)
    .reverse()
    .find((screen) => !isClear(screen));
  if (!host) return true;
  const done = takeOffUntil(
    () => isClear(host),
    host.store,
    { type: 'popTo', id: host.entry.id },
    errand,
  );
  return andThen(done, (isDone) => isDone && uncover(target, errand));
}

/** Removes the entry of a caller that is being replaced, unless it is a root page. */
export function takeOut(screen: Instance, errand: Errand): Maybe<boolean> {
  const { store, entry, modal } = screen;
  const isDone = () => hasLeft(positionOf(store, screen)) || (screen === store.at(0) && !modal);
  // One transition is enough for one move.
  return takeOffUntil(
    isDone,
    store,
    { type: 'remove', id: entry.id },
    { ...errand, instant: true },
  );
}

export function takeOffUntil(
  isDone: () => boolean,
  store: Store,
  change: StackAction,
  { options, answer, instant, leaving, legs }: Errand,
): Maybe<boolean> {
  if (isDone()) return true;
  // The next leg starts as this one commits, so that the user never rests on the screen between.
  const [answered, onAnswer] = deferred<unknown>();
  // What is in the way is gone back from. Only a caller that is being replaced has finished.
  const goesBack = change.type !== 'remove';
  const request = {
    options: forLeg(options),
    answer,
    instant,
    leaving,
    goesBack,
    onCommit: onAnswer,
  };
  const { finished } = takeOff(store, change.type as ActionName, change, request);
  legs?.push(finished);
  void finished.then(onAnswer);
  return isDone() || answered.then(isDone);
}
