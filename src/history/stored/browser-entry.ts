import { FORMAT_VERSION } from './stack-text';

/** What a stack knows of one entry of the browser's history, and writes in it. */
export interface BrowserEntry {
  /** Names the run of entries that one stack has made. It lasts across reloads. */
  owner: number;
  /** The entry's place in that run. */
  index: number;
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
interface StoredEntry extends Pick<BrowserEntry, 'owner' | 'address' | 'stack'> {
  v: number;
  at: number;
  floor: number;
  path: number[];
  marks: number[];
}

export function toStoredEntry(entry: BrowserEntry): StoredEntry {
  const { owner, index: at, boundary: floor, steps: path, backTo: marks, address, stack } = entry;
  return { v: FORMAT_VERSION, owner, at, floor, path, marks, address, stack };
}

/** Gives nothing for data that is damaged, of another version, or someone else's. */
export function readEntry(data: unknown): BrowserEntry | undefined {
  const {
    v,
    owner,
    at: index,
    floor: boundary,
    path: steps,
    marks: backTo,
    address,
    stack,
  } = Object(data) as StoredEntry;
  const isSound =
    v === FORMAT_VERSION &&
    Array.isArray(steps) &&
    Array.isArray(backTo) &&
    steps.length === backTo.length &&
    [owner, index, boundary, ...steps, ...backTo].every(Number.isSafeInteger);
  return isSound ? { owner, index, boundary, steps, backTo, address, stack } : undefined;
}

/** How many steps two lists start with in common. */
export function commonSteps(a: number[], b: number[]): number {
  const fork = a.findIndex((key, at) => key !== b[at]);
  return fork < 0 ? a.length : fork;
}

/** The index from which history, as `entry` describes it, can be rewritten to show `wanted`. */
export function indexFor({ index, steps, backTo }: BrowserEntry, wanted: number[]): number {
  const kept = commonSteps(steps, wanted);
  // A step that is swapped for another gives it its entry.
  return kept < steps.length
    ? Math.min(index, backTo[kept]! + (kept < wanted.length ? 1 : 0))
    : index;
}

/** An entry that someone else made, and that the stack will never go back past. */
export function asBoundary(entry: BrowserEntry, index: number): BrowserEntry {
  return { ...entry, index, boundary: index, backTo: entry.steps.map(() => index) };
}
