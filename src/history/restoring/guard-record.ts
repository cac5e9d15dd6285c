import { guardRecordOf, isIdParam, type Store } from '../../core/internal';
import { quietly } from '../misfit';
import type { Notes } from '../notes';

// A user may visit a private screen, reload on a public one, and then sign out. So the record by
// which `revalidate` tells a sign-out must outlive a reload.

/** Only screens whose params are ids are noted, since any other param may be a draft. */
export function noteGuards(store: Store, notes: Notes): void {
  const { allowed, redirectedTo } = guardRecordOf(store);
  const noted = allowed.filter(({ params }) => Object.keys(params).every(isIdParam));
  if (allowed[0] ?? redirectedTo[0]) notes.set('guards', [noted, redirectedTo]);
}

/** For a stack that is being restored. One that starts afresh may be another user's. */
export function recallGuards(store: Store, notes: Notes): void {
  if (store.parent) return;
  quietly(() => {
    const [allowed, redirectedTo] = notes.get('guards') as [[], []];
    Object.assign(guardRecordOf(store), { allowed: [...allowed], redirectedTo: [...redirectedTo] });
  });
}
