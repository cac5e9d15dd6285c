import type { Instance } from './screens/entry-spec';
import { shallowEqual } from './state/entry';

/** The same screen, with shallow-equal params. */
export function isSameTarget(a: Instance | undefined, b: Instance): boolean {
  return (
    a?.entry.name === b.entry.name &&
    (b.mapped ? a.mapped : a.screen.view === b.screen.view) &&
    shallowEqual(a.input, b.input)
  );
}
