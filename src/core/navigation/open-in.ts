import { report } from '../errors';
import { checkSpec } from '../screens/destination';
import { toSpecs, type EntrySpec } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { Instance } from '../store/model';
import type { Move } from '../store/stack';
import { whenMounted } from '../tree/lifetime';
import { selectTab, type StackRef } from '../tree/tabs';
import { findStack, isOnTop, lineageOf, ownerOf, stackAt, stacksAround } from '../tree/tree';
import type { Position } from '../tree/tree';
import { createActions, navigateTo } from './actions';
import { refuseOuterScreen } from './instance';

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
): Omit<Move, 'id'> {
  const { force } = options;

  async function openAt(ref: StackRef, spec: EntrySpec = { name, params }) {
    for (const level of lineageOf(ref).reverse()) {
      const { host } = level;
      if (host && !isOnTop(host)) {
        const back = createActions(host.store).popTo(host.entry.id, { force });
        if (!isOnTop(host)) await back.finished;
        if (!isOnTop(host)) return;
      }
      selectTab(level);
    }
    const stack = stackAt(ref) ?? (await whenMounted(ref.host!, id));
    return stack && navigateTo(stack, { ...spec, options });
  }

  if (via) {
    const { arrival, finished } = enter(caller, via, { force });
    const openInside = (host?: Instance) => host && openAt({ host, id });
    return flatten(openInside(arrival()) ?? finished.then(arrival).then(openInside));
  }

  const ref = findStack(caller, id);
  const stack = stackAt(ref);
  // A mistake throws here, before anything has moved.
  if (process.env.NODE_ENV !== 'production' && stack) refuseOuterScreen(stack, name);
  return flatten(openAt(ref, stack && checkSpec(stack.config, { name, params })));
}

/** Navigates to `via` in the nearest stack that has it. A guard may delay, refuse or redirect that. */
function enter(caller: Position, via: unknown, options: AnyOptions) {
  const [{ name, params }] = toSpecs(via) as [{ name: string; params?: Params }];
  const store = ownerOf(stacksAround(caller), name) ?? caller.store;
  const { id, finished } = navigateTo(store, { name, params, options });

  function arrival(): Instance | undefined {
    const top = store.at(-1);
    if (top?.entry.id === id && top.entry.name === name) return top;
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
