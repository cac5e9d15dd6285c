import { fail } from '../errors';
import type { Store } from '../store/store';
import { isHiddenTab, nestedIn, type Host } from './tabs';

/** Where a stack is, or will be once it mounts. One that is nested in no screen has no host. */
export type Spot = Pick<Store, 'host' | 'id'>;

/** The nearest stack with that id. `around` are the stacks around the caller, innermost first. */
export function findSpot(around: Store[], id: string): Spot {
  for (const store of around) {
    const spot = store.id === id ? store : searchIn(store, id);
    if (spot) return spot;
  }
  fail('unknown-stack', `No stack "${id}" is in reach. Name the screen that holds it as \`via\`.`);
}

/** Searches from the top entry down, through nested stacks too. */
function searchIn(store: Store, id: string): Spot | undefined {
  for (let index = store.state.entries.length; index--;) {
    const host = { store, instance: store.at(index)! };
    const nested = nestedIn(host);
    if (nested.has(id) || host.instance.tabs?.includes(id)) return { host, id };
    for (const inner of nested.values()) {
      const spot = searchIn(inner, id);
      if (spot) return spot;
    }
  }
}

/** The stack at a spot, if it has mounted. A spot with no host is the stack itself. */
export function stackAt(spot: Spot): Store | undefined {
  return spot.host ? nestedIn(spot.host).get(spot.id!) : (spot as Store);
}

export const isOnTop = ({ store, instance }: Host) => store.at(-1) === instance;

/** Gives the stack once it has mounted, or nothing if the user goes elsewhere first. */
export function whenMounted(host: Host, id: string): Promise<Store | undefined> {
  const { store, instance } = host;
  // Tabs that have yet to mount open on the one that their screen remembers.
  if (!instance.tabs) instance.memory.tab = id;

  return new Promise((resolve) => {
    const finish = (stack?: Store) => {
      stop();
      resolve(stack);
    };
    const stop = store.on('touch', () => {
      if (!isOnTop(host) || isHiddenTab(instance, id)) finish();
      else if (nestedIn(host).has(id)) finish(nestedIn(host).get(id));
    });
    void instance.result.then(() => finish());
  });
}
