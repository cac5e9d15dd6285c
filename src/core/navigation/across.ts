import { andThen } from '../promises';
import { isSameTarget, isSpecOf, resolveDestination } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import type { ScreenConfig } from '../screens/options';
import { refreshConfig } from '../store/every-stack';
import type { Hop, Instance, Place, Store } from '../store/model';
import type { Move } from '../store/stack';
import { instancesOf } from '../store/store';
import { whenMounted } from '../tree/lifetime';
import { selectTab } from '../tree/tabs';
import { isOnTop, isStackInView, noteCall, positionOf, watchCalls } from '../tree/tree';
import { arriveAt, type Trip } from './arrive';
import { cancelPending } from './dispatch';
import { moveAfter, stay } from './move';
import { QUIETLY, resetTo } from './reset';
import { findLast, repeatedMove } from './within';

// Moves that lead to another stack. Its guards are asked first, so that a refusal moves nothing.

/** Gives `act` the stack at a place, once that exists and its first entries have been decided. */
export function travel({ store, way }: Place, trip: Trip, act: (store: Store) => Move): Move {
  const [hop, ...rest] = way;
  const isOvertaken = watchCalls(store);
  refreshConfig(store);
  return moveAfter(store.opening, () => {
    if (!trip.staysPut && isOvertaken()) return stay(store);
    if (!hop) return act(store);

    const onward = (host: Instance | undefined) =>
      moveAfter(host && nestedStack(host, hop, trip), (stack) =>
        stack ? travel({ store: stack, way: rest }, trip, act) : stay(store),
      );
    if (hop.host) return onward(hop.host);

    // A guard may delay, refuse or redirect the screen that holds the stack.
    const via = { ...hop.via!, memory: { tab: hop.id } };
    const { finished } = goTo(store, via, { ...trip, action: 'navigate', options: forceOf(trip) });
    const arrival = () => (isSpecOf(store.at(-1), via) ? store.at(-1) : undefined);
    return moveAfter(arrival() ?? finished.then(arrival), onward);
  });
}

/** A tab can be opened out of sight. Any other stack must be shown before it can mount. */
function nestedStack(host: Instance, { id, tabSet = host.tabSet }: Hop, trip: Trip) {
  const stack = host.stacks.get(id) ?? (tabSet?.optionsOf(id) && tabSet.prepare(id, QUIETLY));
  return stack ?? showNested(host, id, trip);
}

export function showNested(host: Instance, id: string, trip: Trip) {
  return andThen(arriveAt(positionOf(host.store, host), trip), (isClear) => {
    if (!isClear || !isOnTop(host)) return;
    selectTab({ host, id });
    return host.stacks.get(id) ?? whenMounted(host, id);
  });
}

const forceOf = ({ options }: Trip) => ({ force: options?.force });

/** Pushes a spec. For `navigate`, and in a stack that is out of view, it goes back to it if it can. */
export function goTo(store: Store, spec: EntrySpec, trip: Trip, caller?: Instance): Move {
  const wanted = resolveDestination(store.config, spec);
  const isAway = !trip.staysPut && !isStackInView(store);
  const repeated = !isAway && !trip.leaving && repeatedMove(store, wanted, caller);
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
  const arrive = () => arriveAt(positionOf(store), trip);

  if (specs.length === entries.length && specs.every((spec, at) => spec === entries[at])) {
    noteCall(store);
    cancelPending(store);
    const finished = andThen(arrive(), (isClear) => {
      if (isClear) trip.onCommit?.(trip);
      return isClear && Promise.all(legs).then(() => legs.length > 0);
    });
    return stay(store, finished);
  }

  let isOvertaken = () => false;
  const move = resetTo(store, specs, {
    ...trip,
    answer: [trip.leaving, trip.result],
    // While its guards took their time, the user may have gone elsewhere.
    arrive: () => (trip.staysPut || isStackInView(store) || !isOvertaken()) && arrive(),
  });
  isOvertaken = watchCalls(store);
  return move;
}
