import { forLeg } from '../navigation/clear-way';
import { moveAfter, stay } from '../navigation/move';
import { QUIETLY } from '../navigation/reset';
import { andThen, type Maybe } from '../promises';
import { isSpecOf } from '../screens/destination';
import { refreshConfig, withEveryStack } from '../store/every-stack';
import type { Hop, Instance, Place, Store } from '../store/model';
import type { Config, Move } from '../store/stack';
import { watchCalls } from '../tree/calls';
import { whenMounted } from '../tree/lifetime';
import { stackAt } from '../tree/place';
import { positionOf } from '../tree/tree';
import { arriveAt, type Trip } from './arrive';
import { goTo } from './enter';

export function placeOf(hop: Hop): Place {
  return { store: hop.host!.store, way: [hop] };
}

/** The options of the stack at a place. Of those that have yet to mount, only a tab's are known. */
export function configAt(place: Place): Config | undefined {
  const { host, id, tabSet = host?.tabSet } = place.way.at(-1) ?? {};
  const own = tabSet?.optionsOf(id!);
  return stackAt(place)?.config ?? (own && withEveryStack(own, host!.store.config.everyStack));
}

/** Gives `act` the stack at a place, once that exists and its first entries have been decided. */
export function travel({ store, way }: Place, trip: Trip, act: (store: Store) => Move): Move {
  const [hop, ...rest] = way;
  const isOvertaken = watchCalls(store);
  refreshConfig(store);
  return moveAfter(store.opening, () => {
    if (isOvertaken()) return stay(store, 'refused');
    if (!hop) return act(store);

    const onward = (host: Instance | undefined) =>
      moveAfter(host && nestedStack(host, hop, trip), (stack) =>
        stack ? travel({ store: stack, way: rest }, trip, act) : stay(store, 'refused'),
      );
    if (hop.host) return onward(hop.host);

    // A guard may delay, refuse or redirect the screen that holds the stack.
    const via = { ...hop.via!, memory: { tab: hop.id } };
    const options = forLeg(trip.options);
    const { finished } = goTo(store, via, { ...trip, action: 'navigate', options });
    const arrival = () => (isSpecOf(store.at(-1), via) ? store.at(-1) : undefined);
    return moveAfter(arrival() ?? finished.then(arrival), onward);
  });
}

/** A tab can be opened out of sight. Any other stack must be shown before it can mount. */
function nestedStack(host: Instance, hop: Hop, trip: Trip): Maybe<Store | undefined> {
  const { id, tabSet = host.tabSet } = hop;
  return (
    host.stacks.get(id) ??
    (tabSet?.optionsOf(id) && tabSet.prepare(id, QUIETLY)) ??
    andThen(arriveAt(positionOf(host.store, host), trip), (isClear) =>
      isClear ? (host.stacks.get(id) ?? whenMounted(host, id)) : undefined,
    )
  );
}
