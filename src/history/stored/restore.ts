import { resetTo, vet, type Request, type Seed, type Store } from '../../core/internal';
import { attempt, stringify } from './serialize';

/** Gives a stack that is already open other entries, as after hydration. */
export function restore(store: Store, seeds: Seed[], request?: Partial<Request>): void {
  const live = new Set(store.instances.values());
  const describe = (name: unknown, params = {}) => attempt(() => stringify([name, params]));

  // What the server rendered stays mounted, unless it has state to be restored.
  const reuse = (seed: Seed): Seed => {
    const { name, params, memory } = seed;
    if (memory?.values?.size || memory?.seeds?.size) return seed;
    for (const instance of live) {
      const { entry, input } = instance;
      if (entry.name !== name || describe(name, input) !== describe(name, params)) continue;
      live.delete(instance);
      instance.memory.key = memory?.key;
      return { ...seed, id: entry.id };
    }
    return seed;
  };

  const fit = vet(store, seeds);
  if (fit) resetTo(store, fit.map(reuse), { action: 'initial', instant: true, ...request });
}
