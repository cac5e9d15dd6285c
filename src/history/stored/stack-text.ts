import { perObject, warnOnce, type Snapshot } from '../../core/internal';
import { quietly } from '../misfit';
import { parse, textOf } from './serialize';
import { fromStored, ifSet, toStored, type StoredEntry, type Writing } from './stored-entry';

export const FORMAT_VERSION = 1;
const MAX_STORED_CHARS = 250_000;
/** Tried in turn on a stack that is too long: parts over `long` characters share `room` of them. */
const TRIMS: [long: number, room: number][] = [
  [10_000, 225_000],
  [10_000, 100_000],
  [500, 0],
];

/** What is stored beside a stack's entries. */
export interface Stamp extends Pick<Writing, 'finished'> {
  /** A hash of the name of whoever is signed in. A guest has none. */
  user?: number;
  /** The time of the last sign-out that the stack has been through. */
  since?: number;
  /** Awaited entries that a reload has closed, each waiting for its next push. */
  drafts?: StoredEntry[];
}

export interface StoredStack extends Stamp {
  stack: StoredEntry[];
}

/** Each browser entry holds the whole stack, and a move that makes many writes each entry once. */
const cacheOf = /* @__PURE__ */ perObject((): { text?: string } => ({}));

const lengthOf = (value: unknown) => textOf(value)?.length;

/** A stack as text. If it is too long its longest parts are left out, and failing that all of it. */
export function save(snapshot: Snapshot, stamp: Stamp = {}): string | undefined {
  const { finished, drafts = [], ...plain } = stamp;
  let longestEntry = 0;

  /** It gives up as soon as the text is too long. */
  function write(isTooLong?: Writing['isTooLong']) {
    let length = 0;
    const list = (entries: StoredEntry[]) =>
      entries.map((entry, at) => {
        if (length > MAX_STORED_CHARS) return;
        const cache = isTooLong ? {} : cacheOf(entry);
        const text = (cache.text ??= textOf(
          toStored(entry, at, { finished, lengthOf, isTooLong }),
        ));
        const added = text?.length ?? Infinity;
        length += added;
        longestEntry = Math.max(longestEntry, added);
        return text;
      });
    const more = JSON.stringify(ifSet({ ...plain, trimmed: !!isTooLong })).slice(1, -1);
    const fields = [`"stack":[${list(snapshot)}]`, drafts[0] && `"drafts":[${list(drafts)}]`, more];
    const text = `{"v":${FORMAT_VERSION},${fields.filter(Boolean)}}`;
    return Math.max(length, text.length) > MAX_STORED_CHARS ? undefined : text;
  }

  let text = write();
  if (text) return text;
  for (const [long, room] of TRIMS) {
    // Where many short entries fill the text, no time is spent on making room.
    if (longestEntry <= long) continue;
    let used = 0;
    text ??= write((length) => length > long && (length > room || (used += length) > room));
  }
  if (process.env.NODE_ENV !== 'production') {
    const lost = text ? 'its longest values' : 'it';
    warnOnce(`The stack is over 250,000 characters, so reload will not restore ${lost}.`);
  }
  return text;
}

/** Whether `save` had to leave out something for its length, which a reload would lose. */
export const isIncomplete = (text: string | undefined) => !text || text.endsWith('"trimmed":true}');

/** Gives nothing for text that is damaged, too long or of another version. */
export function load(text: unknown): StoredStack | undefined {
  if (typeof text !== 'string' || text.length > MAX_STORED_CHARS) return;
  return quietly(() => {
    const { v, stack, drafts = [], ...stamp } = parse(text) as StoredStack & { v: unknown };
    if (v !== FORMAT_VERSION) return;
    return { ...stamp, stack: fromStored(stack), drafts: fromStored(drafts) };
  });
}
