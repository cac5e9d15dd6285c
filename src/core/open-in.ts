import { createActions } from './actions';
import { hasScreen } from './config';
import { stay } from './dispatch';
import type { Params } from './entry';
import { fail, report } from './errors';
import { toSeeds, type Instance } from './instance';
import { nestedIn, selectTab } from './nesting';
import type { AnyOptions } from './options';
import type { Move } from './stack';
import type { Store } from './store';

export interface OpenOptions extends AnyOptions {
  via?: unknown;
}

/** A screen on the way to a stack, and the id under which it holds the next stack on that way. */
type Hop = { store: Store; instance: Instance; id: string };

/** Brings the stack `id` into view and navigates in it. `stores` are those around the caller. */
export function openIn(
  stores: Store[],
  id: string,
  name: string,
  params?: Params,
  { via, ...options }: OpenOptions = {},
): Omit<Move, 'id'> {
  const root = stores.at(-1)!;
  const known = stores.find((store) => store.id === id && !store.host);
  if (known) return createActions(known).navigate(name, params, options);

  let move: Promise<Move | undefined>;
  if (via) {
    move = enter(stores, via).then((host) => host && travel([{ ...host, id }]));
  } else {
    const hops =
      stores.map((store) => wayTo(store, id)).find(Boolean) ??
      fail(
        'unknown-stack',
        `No stack "${id}" is in reach. Name the screen that holds it as \`via\`.`,
      );
    const last = hops.at(-1)!;
    // A mistake throws here, before anything has moved.
    nestedIn(last.store, last.instance).get(id)?.create({ name, params }, '');
    move = travel(hops);
  }

  async function travel(hops: Hop[]) {
    let target: Store | undefined;
    for (const { store, instance, id } of hops) {
      if (store.at(-1) !== instance) {
        const back = createActions(store).popTo(instance.entry.id);
        if (store.at(-1) !== instance && !(await back.finished)) return;
      }
      selectTab({ host: { store, instance }, id });
      target = nestedIn(store, instance).get(id) ?? (await mounted({ store, instance, id }));
    }
    return target && createActions(target).navigate(name, params, options);
  }

  const settled = move.catch(report).then((made) => made || stay(root));
  return {
    finished: settled.then(({ finished }) => finished),
    result: settled.then(({ result }) => result),
  };
}

/** Searches from the top down, through nested stacks too. */
function wayTo(store: Store, id: string): Hop[] | undefined {
  for (const { id: entryId } of [...store.state.entries].reverse()) {
    const instance = store.instances.get(entryId)!;
    const nested = nestedIn(store, instance);
    if (nested.has(id) || instance.tabs?.includes(id)) return [{ store, instance, id }];
    for (const [innerId, inner] of nested) {
      const rest = wayTo(inner, id);
      if (rest) return [{ store, instance, id: innerId }, ...rest];
    }
  }
}

/** Navigates to the screen that holds the stack, in the nearest stack that has such a screen. */
function enter(stores: Store[], via: unknown) {
  const [{ name, params }] = toSeeds(via) as [{ name: string; params?: Params }];
  const store = stores.find(({ config }) => hasScreen(config, name)) ?? stores[0]!;
  const { id, finished } = createActions(store).navigate(name, params);
  const arrived = store.at(-1)?.entry.id === id ? Promise.resolve() : finished;
  return arrived.then(() => {
    const instance = store.instances.get(id);
    return instance && { store, instance };
  });
}

/** Gives the nested stack once it has mounted, or nothing if the user goes elsewhere first. */
function mounted({ store, instance, id }: Hop): Promise<Store | undefined> {
  return new Promise((resolve) => {
    const stop = store.on('touch', () => {
      const nested = nestedIn(store, instance).get(id);
      if (!nested && store.at(-1) === instance) return;
      stop();
      resolve(nested);
    });
    void instance.result.then(() => resolve(undefined));
  });
}
