import { stay } from '../navigation/move';
import { deferred } from '../promises';
import { checkSpec } from '../screens/destination';
import type { Hop, Reach, Store } from '../store/model';
import type { Config } from '../store/stack';
import { attached, createStore } from '../store/store';
import { urlsAround } from '../tree/calls';
import { discardAll } from '../tree/parking';
import { stackAt } from '../tree/place';
import { outermost, positionOf } from '../tree/tree';
import type { Trip } from './arrive';
import { enter, goTo, specsFor } from './enter';
import { configAt, travel } from './travel';

/** Where a stack's screens are known, a mistake throws before anything moves. */
export const reach: Reach = {
  open(place, given, request) {
    const config = configAt(place);
    const spec = config ? checkSpec(config, given) : given;
    const [result, settle] = deferred<unknown>();
    const trip: Trip = {
      ...request,
      reach,
      options: spec.options ?? {},
      answer: [request.leaving, result],
      // A stack that has yet to mount asks about its first entries, on the way to this address.
      href: config ? undefined : urlsAround(place.store)?.of(place, spec),
    };
    const move = travel(place, trip, (store) => goTo(store, spec, trip));
    settle(move.result);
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
    const config = configAt(place);
    return stackAt(place) ?? (config && understudyOf(place.way.at(-1)!, config));
  },
};

const createUnderstudies = () => new Map<string, Store>();

/** An empty stack that preloads for a tab which has yet to mount. The tab takes its loads over. */
function understudyOf({ host, id }: Hop, config: Config): Store {
  const known = attached(host!, createUnderstudies);
  if (!known.has(id)) {
    const store = createStore(config, { host, id, parent: positionOf(host!.store, host) });
    const stop = outermost(store).on('revalidate', () => discardAll(store));
    known.set(id, store);
    void host!.result.then(() => {
      stop();
      discardAll(store);
      known.delete(id);
    });
  }
  return Object.assign(known.get(id)!, { config });
}
