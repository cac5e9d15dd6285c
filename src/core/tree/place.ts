import { fail } from '../errors';
import { hasScreen } from '../screens/config';
import { withEveryStack } from '../store/every-stack';
import type { Hop, Instance, Place, Position, Store } from '../store/model';
import type { Config } from '../store/stack';
import { instancesOf } from '../store/store';
import { chainOf, stacksAround, urlsAround } from './tree';

// Who owns a name or an id, as seen from where a caller stands.

/** The first of these stacks that has a screen of that name. */
export function ownerOf(stacks: Store[], name: string): Store | undefined {
  return stacks.find(({ config }) => hasScreen(config, name));
}

/**
 * Looks in the caller's stack, in those around it, in the tabs that their screens hold, and last
 * in the routes. A component is always the caller's own.
 */
export function findPlace(caller: Position, name: unknown): Place | undefined {
  const around = stacksAround(caller.store);
  const store = typeof name === 'string' ? ownerOf(around, name) : caller.store;
  if (store) return { store, way: [] };

  for (const { tabSet } of [...chainOf(caller), ...around.flatMap(screensIn)]) {
    const id = tabSet?.ids().find((tab) => hasScreen(tabSet.optionsOf(tab)!, name as string));
    if (id !== undefined) return placeOf({ host: tabSet!.host, id, tabSet });
  }
  return urlsAround(caller.store)?.find(name as string);
}

/** The nearest stack with that id, mounted or not: one around the caller, or one nested in those. */
export function findStack(caller: Position, id: string): Place {
  for (const store of stacksAround(caller.store)) {
    if (store.id === id) return { store, way: [] };
    const host = screensIn(store).find(({ stacks, tabs }) => stacks.has(id) || tabs?.includes(id));
    if (host) return placeOf({ host, id });
  }
  fail('unknown-stack', `No stack "${id}" is in reach. Name the screen that holds it as \`via\`.`);
}

/** The stack at a place, if it is running. */
export function stackAt({ store, way }: Place): Store | undefined {
  const hop = way.at(-1);
  return hop ? hop.host?.stacks.get(hop.id) : store;
}

/** The options of the stack at a place. Of those that have yet to mount, only a tab's are known. */
export function configAt(place: Place): Config | undefined {
  const { host, id, tabSet = host?.tabSet } = place.way.at(-1) ?? {};
  const own = tabSet?.optionsOf(id!);
  return stackAt(place)?.config ?? (own && withEveryStack(own, host!.store.config.everyStack));
}

export function placeOf(hop: Hop): Place {
  return { store: hop.host!.store, way: [hop] };
}

/** A stack's screens from the top down, each followed by all that are beneath it. */
function screensIn(store: Store): Instance[] {
  const within = (screen?: Instance) =>
    [...store.children].filter(({ parent }) => parent!.instance === screen).flatMap(screensIn);
  const screens = instancesOf(store).reverse();
  return [...screens.flatMap((screen) => [screen, ...within(screen)]), ...within()];
}
