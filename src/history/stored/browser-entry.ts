import { commonLength } from '../../core/internal';
import { FORMAT_VERSION } from './stack-text';

/** What a stack knows of one entry of the browser's history, and writes in it. */
export interface BrowserEntry {
  /** Names the run of entries that one stack has made. It lasts across reloads. */
  owner: number;
  /** The entry's index in that run. */
  at: number;
  /** The index of the nearest entry, this or an earlier one, that someone else pushed. */
  boundary: number;
  /** The keys of the steps that the entry shows. */
  steps: number[];
  /** For each step, the index to go back to when it is popped. */
  backTo: number[];
  /** The address that the stack gave the entry. The bar may spell it otherwise. */
  address: string;
  /** The whole stack, unless it was too large. */
  stack?: string;
}

/** The same, under the keys of the stored format. */
interface StoredEntry extends Omit<BrowserEntry, 'boundary' | 'steps' | 'backTo'> {
  v: number;
  floor: number;
  path: number[];
  marks: number[];
}

export function toStoredEntry({ boundary, steps, backTo, ...rest }: BrowserEntry): StoredEntry {
  return { v: FORMAT_VERSION, ...rest, floor: boundary, path: steps, marks: backTo };
}

/** Gives nothing for data that is damaged, of another version, or someone else's. */
export function readEntry(data: unknown): BrowserEntry | undefined {
  const { v, floor, path, marks, ...rest } = Object(data) as StoredEntry;
  const isSound =
    v === FORMAT_VERSION &&
    typeof rest.address === 'string' &&
    Array.isArray(path) &&
    Array.isArray(marks) &&
    path.length === marks.length &&
    [rest.owner, rest.at, floor, ...path, ...marks].every(Number.isSafeInteger);
  return isSound ? { ...rest, boundary: floor, steps: path, backTo: marks } : undefined;
}

/** The index from which history, as `entry` describes it, can be rewritten to show `wanted`. */
export function indexFor({ at, steps, backTo }: BrowserEntry, wanted: number[]): number {
  const kept = commonLength(steps, wanted);
  // A step that is swapped for another gives it its entry.
  return kept < steps.length ? Math.min(at, backTo[kept]! + (kept < wanted.length ? 1 : 0)) : at;
}

/** An entry that someone else made, and that the stack will never go back past. */
export function asBoundary(entry: BrowserEntry, at: number): BrowserEntry {
  return { ...entry, at, boundary: at, backTo: entry.steps.map(() => at) };
}
