import { isModal } from '../screens/config';
import type { Instance, Seed } from '../screens/entry-spec';
import type { Move } from '../store/stack';
import type { Request, Store } from '../store/store';
import { dispatch } from './dispatch';

/** Makes the stack `seeds`, keeping the live entries among them. */
export function resetTo(store: Store, seeds: Seed[], request: Partial<Request>): Move {
  const created: Instance[] = [];
  const instances = new Set<Instance>();
  for (const seed of seeds) {
    const live = store.instances.get(seed.id!);
    // Ids repeat between stacks, so an id alone does not make an entry this stack's own.
    const kept = live && live.entry.name === seed.name && !instances.has(live);
    // The call's options are for the entry that it leads to.
    const options = seed === seeds.at(-1) ? request.options : undefined;
    if (!kept) created.push(store.create({ options, ...seed }));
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

/** Gives a stack its first entries: `found` (by a URL or in storage), or else `initial`. */
export function openWith(store: Store, initial: Seed[], found?: Seed[]): void {
  const { attempts } = store;
  const onRefuse = found && (() => openWith(store, initial));
  store.opening = undefined;
  const { finished } = resetTo(store, found ?? initial, {
    action: 'initial',
    instant: true,
    onRefuse,
  });
  if (!attempts.size || store.opening) return;

  const opening: Promise<unknown> = finished.then(() => {
    if (store.opening === opening) store.opening = undefined;
    return store.opening;
  });
  store.opening = opening;
}
