import { cancelPending } from '../navigation/dispatch';
import { stay } from '../navigation/move';
import { resetTo } from '../navigation/reset';
import { findLast, repeatedMove } from '../navigation/within';
import { andThen } from '../promises';
import { isSameTarget, isSpecOf, resolveDestination } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import type { ScreenConfig } from '../screens/options';
import type { Instance, Store } from '../store/model';
import type { Move, MoveOutcome } from '../store/stack';
import { instancesOf } from '../store/store';
import { noteCall, watchCalls } from '../tree/calls';
import { isStackInView, positionOf } from '../tree/tree';
import { arriveAt, type Trip } from './arrive';

// Moves in a stack that may be out of view. Its guards are asked first, so a refusal moves nothing.

/** Pushes a spec. For `navigate`, and in a stack that is out of view, it goes back to it if it can. */
export function goTo(store: Store, spec: EntrySpec, trip: Trip): Move {
  const wanted = resolveDestination(store.config, spec);
  const isAway = !isStackInView(store);
  const repeated = !isAway && !trip.leaving && repeatedMove(store, wanted);
  if (repeated) return repeated;
  const goesBack = isAway || trip.action === 'navigate';
  const found = goesBack ? findLast(store, (other) => isSameTarget(other, wanted)) : undefined;
  const action = found ? 'navigate' : trip.action;
  return enter(store, specsFor(store, found ?? spec, trip), { ...trip, action });
}

/** What a stack holds once a trip has gone back to one of its entries, or added a new one. */
export function specsFor(store: Store, target: Instance | EntrySpec, trip: Trip): EntrySpec[] {
  const live = instancesOf(store);
  const at = live.indexOf(target as Instance);
  const beneath = live
    .slice(0, at < 0 ? (trip.closesDialogs ? store.state.pageCount : undefined) : at)
    .filter((instance) => instance !== trip.leaving)
    .map(({ entry }) => entry);
  if (at >= 0) return [...beneath, live[at]!.entry];
  return store.isRefused
    ? onInitial(store.config, store.initial, target as EntrySpec)
    : [...beneath, target as EntrySpec];
}

/** A spec on top of a stack's first entries, or in the place of the one that it repeats. */
export function onInitial(config: ScreenConfig, initial: EntrySpec[], spec: EntrySpec) {
  const wanted = resolveDestination(config, spec);
  const at = initial.findIndex((each) => isSpecOf(wanted, each));
  return [...(at < 0 ? initial : initial.slice(0, at)), spec];
}

/** Makes a stack `specs`, and brings it into view once its guards have agreed. */
export function enter(store: Store, specs: EntrySpec[], trip: Trip): Move {
  const legs = (trip.legs ??= []);
  const { entries } = store.state;
  const arrive = () =>
    arriveAt(positionOf(store), trip, store.instances.get(specs.at(-1)?.id ?? ''));

  if (specs.length === entries.length && specs.every((spec, at) => spec === entries[at])) {
    noteCall(store);
    cancelPending(store);
    const outcome = andThen<boolean, MoveOutcome>(arrive(), (isClear) => {
      if (isClear) trip.onCommit?.(trip);
      return isClear ? (legs.length ? 'moved' : 'unchanged') : 'refused';
    });
    const move = stay(store, outcome);
    return {
      ...move,
      finished: move.finished.then((it) => it && Promise.all(legs).then(() => it)),
    };
  }

  let isOvertaken = () => false;
  const move = resetTo(store, specs, {
    ...trip,
    goesBack: trip.action !== 'reset',
    // While its guards took their time, the user may have gone elsewhere.
    arrive: () => (isStackInView(store) || !isOvertaken()) && arrive(),
  });
  isOvertaken = watchCalls(store);
  return move;
}
