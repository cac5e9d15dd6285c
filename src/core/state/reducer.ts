import { fail } from '../errors';
import { commonLength, type Entry, type Params } from './entry';

export const MAX_ENTRIES = 10_000;

export interface StackContents {
  /** Bottom to top. */
  readonly entries: readonly Entry[];
  /** How many entries are pages. Those above them are modal. */
  readonly pageCount: number;
}

export type StackAction =
  | { type: 'push' | 'replace'; entry: Entry; modal?: boolean }
  | { type: 'pop'; count?: number }
  | { type: 'popTo' | 'remove'; id: string }
  | { type: 'dismiss'; id?: string }
  | { type: 'reset'; entries: readonly Entry[]; pageCount?: number }
  | { type: 'setParams'; id: string; params: Params };

/** Pure: ids arrive in the action, and an action that changes nothing returns `state` itself. */
export function stackReducer(state: StackContents, action: StackAction): StackContents {
  const { entries, pageCount = entries.length } = state;
  const depth = entries.length;
  const index = 'id' in action ? entries.findIndex(({ id }) => id === action.id) : 0;
  if (index < 0) return state;

  const keep = (count: number) =>
    count < depth ? contents(entries.slice(0, count), pageCount) : state;

  switch (action.type) {
    case 'push':
    case 'replace': {
      const swaps = action.type === 'replace';
      const beneath = swaps ? entries.slice(0, -1) : entries;
      // What replaces a dialog's first step stays in the dialog, unless it says otherwise.
      const modal = pageCount < beneath.length || (action.modal ?? (swaps && pageCount < depth));
      return contents(
        [...beneath, action.entry],
        modal ? Math.min(pageCount, beneath.length) : undefined,
      );
    }
    case 'pop':
      return keep(Math.max(depth - (action.count ?? 1), pageCount ? 1 : 0));
    case 'popTo':
      return keep(index + 1);
    case 'dismiss':
      return keep(Math.max(index, pageCount));
    case 'remove':
      return contents(
        entries.filter((_, at) => at !== index),
        index < pageCount ? pageCount - 1 : pageCount,
      );
    case 'reset': {
      const next = contents(action.entries, action.pageCount);
      const same = next.entries.length === depth && commonLength(entries, next.entries) === depth;
      return same && next.pageCount === pageCount ? state : next;
    }
    case 'setParams':
      return contents(
        entries.map((entry, at) => (at === index ? { ...entry, params: action.params } : entry)),
        pageCount,
      );
  }
}

function contents(entries: readonly Entry[], pageCount = entries.length): StackContents {
  if (entries.length > MAX_ENTRIES) {
    fail(
      'stack-full',
      'A stack holds at most 10,000 entries.',
      process.env.NODE_ENV !== 'production' && 'Look for a push in a loop.',
    );
  }
  return { entries, pageCount: Math.min(pageCount, entries.length) };
}
