import type { StoredEntry } from '../stored/stored-entry';
import { carriesAll, partOf } from '../url/format';
import { routeOf, tableIn, type Table } from '../url/routes';
import { hasFinished, type Finished } from './finished';

/**
 * The part of a stored stack that may come back, and as `drafts` the awaited entries that a reload
 * closes. `routes` is `undefined` where screens have no address. For Forward, `live` has the keys
 * that are on the stack now.
 */
export function restorable(
  stored: StoredEntry[],
  routes: Table | undefined,
  finished: Finished,
  live?: (number | undefined)[],
) {
  const drafts: StoredEntry[] = [];
  let isWhole = true;

  function filter(stack: StoredEntry[], table: Table | undefined, id?: string): StoredEntry[] {
    const kept: StoredEntry[] = [];
    // Both hold for the entries above, too.
    let isFinished = false;
    let isAwaited = false;

    for (const [at, entry] of stack.entries()) {
      const { key, name, params, options, opener } = entry;
      const isLive = live?.includes(key);
      const isPage = table && name && !options.modal;
      isFinished ||= hasFinished(finished, entry);

      if (!isLive && (isFinished || options.restore === false)) {
        isWhole = false;
        const mayReopen =
          isPage && !isAwaited && isBare(entry) && carriesAll(table, name, params, id);
        if (!mayReopen) break;
        kept.push({ ...entry, stacks: [] });
        continue;
      }

      const route = table && routeOf(table, name!, id);
      const stacks = entry.stacks.map(([inner, nested]): StoredEntry['stacks'][number] => [
        inner,
        filter(nested, table && tableIn(table, route, inner), inner),
      ]);
      // A page with an address of its own reloads, though nothing awaits it any more.
      const reloads = !live && isPage && partOf(table, name, params, id);
      isAwaited = !isLive && !reloads && (isAwaited || !!opener);
      isWhole &&= !isAwaited;
      if (!isAwaited) kept.push({ ...entry, stacks });
      else if (name) drafts.push({ ...entry, stacks, opener: opener ?? stack[at - 1]!.key });
    }
    return kept;
  }

  const stack = filter(stored, routes);
  return { stack, drafts, isWhole };
}

/** Whether an entry holds no state, in itself or in a stack nested in it. */
function isBare({ values, paramsSteps, opener, options, stacks }: StoredEntry): boolean {
  return (
    !values &&
    !paramsSteps &&
    !opener &&
    options.restore !== false &&
    stacks.every(([, nested]) => !nested[1] && nested.every(isBare))
  );
}
