import { guardRecordOf, type Entry, type Store } from '../../core/internal';
import { quietly } from '../misfit';
import type { Notes } from '../notes';
import { secretParams } from '../stored/secret-params';

// A user may visit a private screen, load a public one, and then sign out. So the record by which
// `revalidate` tells a sign-out must outlive the page.

/** JSON would change an object, and a guard might refuse the screen for that alone. */
const isPlain = ({ params }: Entry) =>
  !secretParams(params)[0] && Object.values(params).every((value) => Object(value) !== value);

export function noteGuards(store: Store, notes: Notes): void {
  const { allowed, redirectedTo } = guardRecordOf(store);
  if (allowed[0]) notes.set('guards', [allowed.filter(isPlain), redirectedTo]);
}

export function recallGuards(store: Store, notes: Notes): void {
  const record = guardRecordOf(store);
  if (store.parent || record.allowed[0]) return;
  quietly(() => {
    [[...record.allowed], [...record.redirectedTo]] = notes.get('guards') as [[], []];
  });
}
