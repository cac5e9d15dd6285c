import { quietly } from '../misfit';
import type { Notes } from '../notes';

/** Ten times the entries that a browser keeps. */
const MAX_KEYS = 500;

/**
 * How often each entry's key has finished in this tab. A stored entry holds that count as it was
 * when the entry was written, so the entry has finished since if the count has grown.
 */
export type Finished = Map<number, number>;

export function hasFinished(finished: Finished, { key, life = 0 }: { key: number; life?: number }) {
  return life < finished.get(key)!;
}

/** Takes in what other stacks and page loads have noted. */
export function readFinished(finished: Finished, notes: Notes): void {
  quietly(() => {
    for (const [key, count] of notes.get('finished') as Finished) {
      finished.set(key, Math.max(count, finished.get(key) ?? 0));
    }
  });
}

/**
 * Past the limit the oldest keys are forgotten. The lowest entry's key goes in last, since the entries
 * above a finished one count as finished too.
 */
export function addFinished(finished: Finished, notes: Notes, keys: number[]): void {
  for (const key of keys.reverse()) finished.set(key, (finished.get(key) ?? 0) + 1);
  readFinished(finished, notes);
  for (const [key] of finished) if (finished.size > MAX_KEYS) finished.delete(key);
  notes.set('finished', [...finished]);
}
