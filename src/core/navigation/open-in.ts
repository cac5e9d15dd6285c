import { report } from '../errors';
import { hasScreen } from '../screens/config';
import { toSeeds } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { Move } from '../store/stack';
import type { Store } from '../store/store';
import { selectTab, type Host } from '../tree/tabs';
import { findSpot, isOnTop, stackAt, whenMounted, type Spot } from '../tree/tree';
import { createActions } from './actions';

export interface OpenOptions extends AnyOptions {
  via?: unknown;
}

/**
 * Brings the stack `id` into view and navigates in it. `around` are the stacks around the caller.
 * It awaits only guards and mounting, so where there are neither, all is done in this tick.
 */
export function openIn(
  around: Store[],
  id: string,
  name: string,
  params?: Params,
  { via, ...options }: OpenOptions = {},
): Omit<Move, 'id'> {
  const { force } = options;

  async function openAt(spot: Spot) {
    for (const { host, id } of wayTo(spot)) {
      if (!isOnTop(host)) {
        const back = createActions(host.store).popTo(host.instance.entry.id, { force });
        if (!isOnTop(host)) await back.finished;
        if (!isOnTop(host)) return;
      }
      selectTab({ host, id });
    }
    const stack = stackAt(spot) ?? (await whenMounted(spot.host!, id));
    return stack && createActions(stack).navigate(name, params, options);
  }

  if (via) {
    const { arrival, finished } = enter(around, via, { force });
    const openInside = (host?: Host) => host && openAt({ host, id });
    return flatten(openInside(arrival()) ?? finished.then(arrival).then(openInside));
  }

  const spot = findSpot(around, id);
  // A mistake throws here, before anything has moved.
  stackAt(spot)?.create({ name, params }, '');
  return flatten(openAt(spot));
}

/** Each screen that must be on top for a spot to show, outermost first, and its stack's id. */
function wayTo({ host, id }: Spot): { host: Host; id?: string }[] {
  return host ? [...wayTo(host.store), { host, id }] : [];
}

/** Navigates to `via` in the nearest stack that has it. A guard may delay, refuse or redirect that. */
function enter(around: Store[], via: unknown, options: AnyOptions) {
  const [{ name, params }] = toSeeds(via) as [{ name: string; params?: Params }];
  const store = around.find(({ config }) => hasScreen(config, name)) ?? around[0]!;
  const { id, finished } = createActions(store).navigate(name, params, options);

  function arrival(): Host | undefined {
    const instance = store.at(-1);
    if (instance?.entry.id === id && instance.entry.name === name) return { store, instance };
  }
  return { arrival, finished };
}

/** A move that is yet to be made, as one whose promises never reject. */
function flatten(later: Promise<Move | undefined>): Omit<Move, 'id'> {
  const made = later.catch(report);
  return {
    finished: made.then((move) => move?.finished ?? false),
    result: made.then((move) => move?.result),
  };
}
