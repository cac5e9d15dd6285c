import { reopenable, resetTo, setKey } from '../../core/internal';
import type { EntrySpec, Request, Store } from '../../core/internal';
import { quietly } from '../misfit';
import { stringify } from './serialize';

/** Gives a stack that is already open other entries, as after hydration. */
export function restore(store: Store, specs: EntrySpec[], request?: Partial<Request>): void {
  const live = new Set(store.instances.values());
  const describe = (name: unknown, params = {}) => quietly(() => stringify([name, params]));

  // What the server rendered stays mounted, unless it has state to be restored.
  const reuse = (spec: EntrySpec): EntrySpec => {
    const { name, params, memory } = spec;
    if (memory?.values?.size || memory?.nested?.size || memory?.paramsSteps?.length) return spec;
    for (const instance of live) {
      const { entry, input } = instance;
      if (entry.name !== name || describe(name, input) !== describe(name, params)) continue;
      live.delete(instance);
      setKey(instance, memory?.key);
      return { ...spec, id: entry.id };
    }
    return spec;
  };

  const valid = reopenable(store, specs);
  if (valid) resetTo(store, valid.map(reuse), { action: 'initial', instant: true, ...request });
}
