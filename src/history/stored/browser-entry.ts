import { FORMAT_VERSION } from './stack-text';

/** What a stack writes in each browser entry. */
export interface Stamp {
  v: number;
  /** Names the run of entries that one stack has made. It lasts across reloads. */
  owner: number;
  /** The entry's place in that run. */
  at: number;
  /** The place of the nearest entry, this or an earlier one, that someone else pushed. */
  floor: number;
  /** The keys of the steps that the entry shows. */
  path: number[];
  /** For each step, the place to go back to when it is popped. */
  marks: number[];
  /** The address that the stack gave the entry. The bar may spell it otherwise. */
  address: string;
  /** The whole stack, unless it was too large. */
  stack?: string;
}

export function readStamp(data: unknown): Stamp | undefined {
  const { v, owner, at, floor, path, marks } = Object(data) as Stamp;
  const isSound =
    v === FORMAT_VERSION &&
    Array.isArray(path) &&
    Array.isArray(marks) &&
    path.length === marks.length &&
    [owner, at, floor, ...path, ...marks].every(Number.isSafeInteger);
  return isSound ? (data as Stamp) : undefined;
}

/** How many steps two paths start with in common. */
export function shared(a: number[], b: number[]): number {
  const fork = a.findIndex((key, at) => key !== b[at]);
  return fork < 0 ? a.length : fork;
}

/** The place from which a stamp's entries can be rewritten to show `path`. */
export function placeFor({ at, path: shown, marks }: Stamp, path: number[]): number {
  const kept = shared(shown, path);
  // A step that is swapped for another gives it its entry.
  return kept < shown.length ? Math.min(at, marks[kept]! + (kept < path.length ? 1 : 0)) : at;
}

/** The stamp for an entry that someone else made, and that the stack will never go back past. */
export function asFloor(stamp: Stamp, at: number): Stamp {
  return { ...stamp, at, floor: at, marks: stamp.path.map(() => at) };
}
