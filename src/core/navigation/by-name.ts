import { deferred } from '../promises';
import { findScreen } from '../screens/config';
import { checkSpec, isSpecOf } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import type { Place, Position, Request, Store } from '../store/model';
import type { Move } from '../store/stack';
import { whenAwake } from '../tree/lifetime';
import { configAt, findPlace, stackAt } from '../tree/place';
import { chainOf, isStackInView, positionOf, urlsAround } from '../tree/tree';
import { goTo, travel } from './across';
import type { Trip } from './arrive';
import { moveWhen } from './move';

/** Where a name belongs. One that is found nowhere throws. */
export function placeFor(caller: Position, name: unknown): Place {
  const place = findPlace(caller, name);
  if (!place) findScreen(caller.store.config, name as string);
  return place!;
}

export const isOwn = (caller: Position, { store, way }: Place) =>
  store === caller.store && !way.length;

/** Opens a screen of another stack. Where that stack's screens are known, a mistake throws now. */
export function openAt(caller: Position, place: Place, given: EntrySpec, request: Trip): Move {
  const config = configAt(place);
  const spec = config ? checkSpec(config, given) : given;
  const [result, settle] = deferred<unknown>();
  // A stack that has yet to mount asks about its first entries, on the way to this address.
  const href = config ? undefined : urlsAround(place.store)?.of(place, spec);
  const trip = {
    ...request,
    href,
    options: spec.options ?? {},
    staysPut: !place.way.length,
    result,
  };
  const move = travel(place, trip, (store) =>
    goTo(store, spec, trip, chainOf(caller).find((level) => level.store === store)?.instance),
  );
  settle(move.result);
  return move;
}

/** Follows a guard's redirect out of its stack. A first render must move nothing, so that waits. */
export function redirect(store: Store, spec: EntrySpec, request: Partial<Request>): Move {
  const { action, instant, closesDialogs } = request;
  const leaving = request.leaving ?? (action === 'replace' ? store.at(-1) : undefined);
  const caller = positionOf(store);
  return moveWhen(
    (go) => (action === 'initial' ? whenAwake(store, go) : go()),
    () => {
      const place = placeFor(caller, spec.name);
      if (isSpecOf(stackAt(place)?.at(-1), spec) && isStackInView(stackAt(place)!)) return;
      const trip: Trip = { action: 'push', isDetour: true, instant, leaving, closesDialogs };
      return openAt(caller, place, spec, trip);
    },
  );
}
