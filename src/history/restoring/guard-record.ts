import { guardRecordOf, isIdParam, type Entry, type Params, type Store } from '../../core/internal';
import { quietly } from '../misfit';
import type { Notes } from '../notes';

// A user may visit a private screen, load a public one, and then sign out. So the record by which
// `revalidate` tells a sign-out must outlive the page.

/**
 * A param that is no id may be private, so only whether it has a value is noted. An entry with an
 * object in its params is left out, since a guard might refuse it for want of that object's fields.
 */
function toNoted({ name, params }: Entry) {
  const noted: Params = {};
  for (const [key, value] of Object.entries(params)) {
    if (Object(value) === value) return [];
    noted[key] = isIdParam(key) ? value : !!value;
  }
  return { name, params: noted };
}

export function noteGuards(store: Store, notes: Notes): void {
  const { allowed, redirectedTo } = guardRecordOf(store);
  if (allowed[0]) notes.set('guards', [allowed.flatMap(toNoted), redirectedTo]);
}

export function recallGuards(store: Store, notes: Notes): void {
  const record = guardRecordOf(store);
  if (record.allowed[0]) return;
  quietly(() => {
    [[...record.allowed], [...record.redirectedTo]] = notes.get('guards') as [[], []];
  });
}
