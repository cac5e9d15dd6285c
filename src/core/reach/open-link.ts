import type { EntrySpec } from '../screens/entry-spec';
import type { Instance, Store } from '../store/model';
import type { Move } from '../store/stack';
import { notifyUpdate } from '../store/store';
import type { Trip } from './arrive';
import { enter, specsFor } from './enter';
import { placeOf, travel } from './travel';

/** What an address asks of one stack. */
export interface LinkLevel {
  /** With what its nested stack is to open, should it have to be pushed. */
  spec: EntrySpec;
  /** The entry that already shows it. */
  findIn(store: Store): Instance | undefined;
  /** The nested stack that the address goes on into. With no level, it names only that stack. */
  inner?: [id: string, level?: LinkLevel];
}

/** At each level, goes back to the entry that the address names, or else pushes one. */
export function openLink(store: Store, level: LinkLevel | undefined, trip: Trip): Move {
  const found = level ? level.findIn(store) : store.at(store.state.pageCount - 1);
  if (!level) return enter(store, found ? specsFor(store, found, trip) : store.initial, trip);
  if (!found || !level.inner) return enter(store, specsFor(store, found ?? level.spec, trip), trip);

  const [id, inner] = level.inner;
  if (found.stacks.has(id) || found.tabSet?.optionsOf(id)) {
    return travel(placeOf({ host: found, id }), trip, (nested) => openLink(nested, inner, trip));
  }

  // The stack has yet to mount, and will open on the address when it does.
  return enter(store, specsFor(store, found, trip), {
    ...trip,
    legs: [true],
    onCommit(request) {
      if (!request.href) return;
      const waiting = level.spec.memory?.nested?.get(id);
      if (waiting) (found.memory.nested ??= new Map()).set(id, waiting);
      if (!found.tabs) found.memory.tab = id;
      found.href = request.href;
      notifyUpdate(store);
      trip.onCommit?.(request);
    },
  });
}
