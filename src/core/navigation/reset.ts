import { isModal } from '../screens/config';
import type { EntrySpec } from '../screens/entry-spec';
import type { Instance, Request, Store } from '../store/model';
import type { Move } from '../store/stack';
import { notifyUpdate } from '../store/store';
import { whenAwake } from '../tree/lifetime';
import { discardPreloadAround } from '../tree/parking';
import { isStackInView, positionOf } from '../tree/tree';
import { dispatch } from './dispatch';
import { createInstance } from './instance';

/** Makes the stack `specs`, keeping the live entries among them. */
export function resetTo(store: Store, specs: EntrySpec[], request: Partial<Request>): Move {
  const created: Instance[] = [];
  const instances = new Set<Instance>();
  for (const spec of specs) {
    const live = store.instances.get(spec.id!);
    // Ids repeat between stacks, so an id alone does not make an entry this stack's own.
    const kept = live && live.entry.name === spec.name && !instances.has(live);
    // The call's options are for the entry that it leads to.
    const options = spec === specs.at(-1) ? request.options : undefined;
    if (!kept) created.push(createInstance(store, { options, ...spec }));
    instances.add(kept ? live : created.at(-1)!);
  }

  return dispatch(store, {
    action: 'reset',
    options: {},
    ...request,
    created,
    change() {
      const admitted = [...instances].filter(({ gone }) => !gone);
      const firstModal = admitted.findIndex((instance) => isModal(store.config, instance));
      return {
        type: 'reset',
        entries: admitted.map(({ entry }) => entry),
        pageCount: firstModal < 0 ? undefined : firstModal,
      };
    },
  });
}

/**
 * Gives a stack its first entries: `found` (by a URL or in storage), or else `initial`. Only a
 * stack in view may redirect, unless `request` says otherwise.
 */
export function openWith(store: Store, found?: EntrySpec[], request?: Partial<Request>): Move {
  store.opening = undefined;
  const move = resetTo(store, found ?? store.initial, {
    action: 'initial',
    instant: true,
    mayRedirect() {
      whenAwake(store, () => discardPreloadAround(positionOf(store)));
      return isStackInView(store);
    },
    ...request,
    onRefuse(isRedirected) {
      if (!found) return shut(store);
      openWith(store, undefined, { ...request, href: undefined, ...(isRedirected && QUIETLY) });
    },
  });
  if (!store.attempts.size || store.opening) return move;

  const opening: Promise<unknown> = move.finished.then(() => {
    if (store.opening === opening) store.opening = undefined;
    return store.opening;
  });
  store.opening = opening;
  return move;
}

/** For an opening whose redirects only refuse. */
export const QUIETLY = { mayRedirect: () => false };

/** Notes that guards have left a stack empty, so that tabs can leave it and it is asked again. */
export function shut(store: Store): void {
  store.isRefused = !store.at(0);
  notifyUpdate(store);
}
