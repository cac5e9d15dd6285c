import { stay } from '../navigation/move';
import { lazily } from '../promises';
import { checkSpec } from '../screens/destination';
import type { Reach } from '../store/model';
import type { Move } from '../store/stack';
import { urlsAround } from '../tree/calls';
import { stackAt } from '../tree/place';
import type { Trip } from './arrive';
import { enter, goTo, specsFor } from './enter';
import { configAt, travel } from './travel';

/** Where a stack's screens are known, a mistake throws before anything moves. */
export const reach: Reach = {
  open(place, given, request) {
    const config = configAt(place);
    const spec = config ? checkSpec(config, given) : given;
    const trip: Trip = {
      ...request,
      reach,
      options: spec.options ?? {},
      answer: [request.leaving, lazily(() => move.result)],
      // A stack that has yet to mount asks about its first entries, on the way to this address.
      href: config ? undefined : urlsAround(place.store)?.of(place, spec),
    };
    const move: Move = travel(place, trip, (store) => goTo(store, spec, trip));
    return move;
  },

  popTo(place, find, options = {}) {
    const trip: Trip = { action: 'popTo', options };
    if (!configAt(place)) return stay(place.store);
    return travel(place, trip, (store) => {
      const found = find(store);
      return found ? enter(store, specsFor(store, found, trip), trip) : stay(place.store);
    });
  },

  reset(place, given, options) {
    const config = configAt(place);
    const specs = config ? given.map((spec) => checkSpec(config, spec)) : given;
    const trip: Trip = { action: 'reset', options };
    return travel(place, trip, (store) => enter(store, specs, trip));
  },

  preloadingAt(place) {
    const { host, id, tabSet = host?.tabSet } = place.way.at(-1) ?? {};
    return stackAt(place) ?? tabSet?.preloadingAt(id!);
  },
};
