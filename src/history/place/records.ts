import { quietly } from '../misfit';
import { browserNotes } from '../notes';

// Scroll positions are kept apart from history, whose calls are rationed. They go to `sessionStorage`
// only as the page is left. Entries' keys are unique across page loads, so one table serves all stacks.

/** Where a screen's scrollers stand, each by its path from the screen's frame. */
export type Place = Record<string, [left: number, top: number]>;

const MAX_RECORDS = 300;

let records: Map<string, Place> | undefined;

const isPlace = (place: unknown) =>
  Object.values(place as Place).every(
    (point) => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite),
  );

function all(): Map<string, Place> {
  return (records ??=
    quietly(() => {
      const stored = browserNotes.get('scroll') as [string, Place][];
      return new Map(stored.slice(-MAX_RECORDS).filter(([, place]) => isPlace(place)));
    }) ?? new Map());
}

export const recall = (name: string) => all().get(name);

export function record(name: string, place: Place): void {
  all().delete(name);
  all().set(name, place);
  const [oldest] = all().keys();
  if (all().size > MAX_RECORDS) all().delete(oldest!);
}

export function storeRecords(): void {
  if (records?.size) browserNotes.set('scroll', [...records]);
}
