import { fail } from '../errors';
import { findScreen, hasScreen } from '../screens/config';
import type { Instance, Place, Position, Store } from '../store/model';
import { instancesOf } from '../store/store';
import { urlsAround } from './calls';
import type { StackRef } from './tabs';
import { chainOf, outermost, stacksAround } from './tree';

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

  return (
    outermost(caller.store).extensions.findInTabs?.(caller, name as string) ??
    urlsAround(caller.store)?.find(name as string)
  );
}

export function findInTabs(caller: Position, name: string): Place | undefined {
  for (const { tabSet } of [...stacksAround(caller.store).flatMap(screensIn), ...chainOf(caller)]) {
    const place = tabSet?.find(name);
    if (place) return place;
  }
}

/** As `findPlace`, but a name that is found nowhere throws. */
export function placeFor(caller: Position, name: unknown): Place {
  const place = findPlace(caller, name);
  if (place) return place;
  const { store } = caller;
  findScreen(
    process.env.NODE_ENV !== 'production' ? screensInReach(store) : store.config,
    name as string,
  );
  return place!;
}

/** For development only: the names that an error can suggest. */
function screensInReach(store: Store) {
  const around = stacksAround(store);
  const tabs = around
    .flatMap(screensIn)
    .flatMap(({ tabs = [], tabSet }) => tabs.map((id) => tabSet?.optionsOf(id)));
  const configs = [...around.map(({ config }) => config), ...tabs];
  return { screens: Object.assign({}, ...configs.map((config) => config?.screens)) };
}

/** The nearest stack with that id, mounted or not: one around the caller, or one nested in those. */
export function findStack(caller: Position, id: string): StackRef {
  for (const store of stacksAround(caller.store)) {
    if (store.id === id) return store;
    const host = screensIn(store).find(({ stacks, tabs }) => stacks.has(id) || tabs?.includes(id));
    if (host) return { host, id };
  }
  fail('unknown-stack', `No stack "${id}" is in reach. Name the screen that holds it as \`via\`.`);
}

/** The stack at a place, if it is running. */
export function stackAt({ store, way }: Place): Store | undefined {
  const hop = way.at(-1);
  return hop ? hop.host?.stacks.get(hop.id) : store;
}

/** A stack's screens from the top down, each followed by all that are beneath it. */
function screensIn(store: Store): Instance[] {
  const within = (screen?: Instance) =>
    [...store.children].filter(({ parent }) => parent!.instance === screen).flatMap(screensIn);
  const screens = instancesOf(store).reverse();
  return [...screens.flatMap((screen) => [screen, ...within(screen)]), ...within()];
}
