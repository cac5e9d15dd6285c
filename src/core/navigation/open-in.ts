import { andThen } from '../promises';
import { checkSpec } from '../screens/destination';
import { toSpecs } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { Place, Position, Store } from '../store/model';
import type { Move } from '../store/stack';
import { configAt, findStack, ownerOf, stackAt } from '../tree/place';
import { positionOf, stacksAround } from '../tree/tree';
import { goTo, showNested, travel } from './across';
import { arriveAt, type Trip } from './arrive';
import { refuseOuterScreen } from './instance';
import { moveAfter, moveWhen, stay } from './move';

export interface OpenOptions extends AnyOptions {
  via?: unknown;
}

/**
 * Brings the stack `id` into view and navigates in it. It awaits only guards and mounting, so where
 * there are neither, all is done in this tick.
 */
export function openIn(
  caller: Position,
  id: string,
  name: string,
  params?: Params,
  { via, ...options }: OpenOptions = {},
): Move {
  const place = via ? placeVia(caller, via, id) : findStack(caller, id);
  const stack = stackAt(place);
  // A mistake throws here, before anything has moved.
  if (process.env.NODE_ENV !== 'production' && stack) refuseOuterScreen(stack, name);
  const given = { name, params, options };
  const spec = stack ? checkSpec(stack.config, given) : given;

  const trip: Trip = { action: 'navigate', options, legs: [] };
  const navigate = (store: Store | false | undefined) =>
    store
      ? moveWhen(
          (go) => go(),
          () => goTo(store, spec, trip),
        )
      : stay(caller.store);

  // A tab whose guard may leave it empty is not shown until the guard has answered.
  const mayStayShut = stack ? stack.isRefused : configAt(place)?.beforeNavigate;
  if (via || mayStayShut) return travel(place, trip, navigate);
  const shown = stack
    ? andThen(arriveAt(positionOf(stack), trip), (isClear) => isClear && stack)
    : showNested(place.way[0]!.host!, id, trip);
  return moveAfter(shown, navigate);
}

/** `via` is a screen of the nearest stack that has it. */
function placeVia(caller: Position, via: unknown, id: string): Place {
  const [spec] = toSpecs(via);
  const store = ownerOf(stacksAround(caller.store), spec!.name as string) ?? caller.store;
  return { store, way: [{ via: checkSpec(store.config, spec!), id }] };
}
