import { shallowEqual } from '../state/entry';
import type { Instance, Served, Store } from './model';
import { instancesOf } from './store';

/** Tells whether a store, which has just opened, is later still as a server would have drawn it. */
export function servedFor(store: Store, buildStandIn: () => Store): Served {
  const { entries } = store.state;
  let isServed = false;
  return (id) => {
    // A store at module level is shared by a server's requests, and holds the first one's data.
    if (isServed && !store.calls) return { mark: id, standIn: buildStandIn().stack };
    isServed = !globalThis.document;

    const hasMoved = store.state.entries !== entries;
    const isMarked = globalThis.document?.querySelector(`[data-stack-served="${id}"]`);
    if (!isMarked) return hasMoved ? {} : { mark: id };
    const standIn = (hasMoved || store.extensions.isRestored) && buildStandIn();
    return {
      mark: id,
      standIn: standIn && !looksAlike(store, standIn) ? standIn.stack : undefined,
    };
  };
}

function looksAlike(store: Store, fresh: Store): boolean {
  const { entries, phase } = fresh.state;
  const isAlike = ({ entry, memory }: Instance, at: number) =>
    entry.name === entries[at]!.name &&
    shallowEqual(entry.params, entries[at]!.params) &&
    !(memory.values?.size || memory.nested?.size || memory.tab);
  return (
    store.state.phase === phase &&
    store.state.entries.length === entries.length &&
    instancesOf(store).every(isAlike)
  );
}
