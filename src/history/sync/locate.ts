import { keepValid, reopenable, shallowEqual, specsOf } from '../../core/internal';
import type { EntrySpec, Snapshot, Store } from '../../core/internal';
import type { AnyHistoryOptions } from '../options';
import type { Keeper } from '../restoring/keeper';
import type { BrowserEntry } from '../stored/browser-entry';
import { load } from '../stored/stack-text';
import { align } from '../url/align';
import { followLink, type LinkedSpec } from '../url/deep-link';
import { sameText } from '../url/match';
import type { Table } from '../url/routes';

/** What a browser entry says that a stack should hold. */
export interface Located {
  specs: EntrySpec[];
  /** Set if the specs are restored from it, and not read from the address. */
  entry?: BrowserEntry;
  /** The address is outside `base`, or it had to be read and fits no route. */
  lost?: boolean;
}

export function locate(
  options: AnyHistoryOptions,
  store: Store,
  keeper: Keeper | undefined,
  address: string | undefined,
  entry?: BrowserEntry,
): Located {
  const { notFound } = options;
  const { initial } = store;
  const snapshot = entry && keeper && stackIn(options, keeper, entry, address);
  const specs = snapshot && specsOf(snapshot, initial);
  const stored = specs?.length || snapshot?.length === 0 ? reopenable(store, specs!) : undefined;
  if (stored) return { specs: stored, entry, lost: address === undefined };
  // This says why a stored stack gives way.
  if (process.env.NODE_ENV !== 'production' && !snapshot) {
    keepValid(store, specsOf(load(entry?.stack)?.stack ?? [], initial));
  }

  const linked =
    address === undefined ? address : followLink(options, address, store.config, initial);
  return { specs: linked ?? (notFound ? [{ name: notFound }] : initial), lost: !linked };
}

/** What may be restored of the stack that a browser entry holds, as today's routes read it and its address. */
export function stackIn(
  options: Table & Pick<AnyHistoryOptions, 'mode'>,
  keeper: Keeper,
  entry: BrowserEntry,
  address: string | undefined,
  isForward?: boolean,
): Snapshot | undefined {
  const found = keeper.read(entry.stack, options, entry.owner, isForward);
  // An entry with no address of its own may have kept any. And the address must not reopen what was left out.
  if (options.mode === 'state' || !entry.address || !found?.isWhole) return found?.stack;
  return align(options, found.stack, address, entry.address);
}

/** Whether a stack shows what a link asked for, and was neither refused nor redirected. */
export function shows(snapshot: Snapshot, links: LinkedSpec[]): boolean {
  const { name, params = {}, unlisted, inner } = links.at(-1) ?? {};
  const top = snapshot.at(-1);
  if (!top || typeof name !== 'string') return !top === !name;
  return (
    sameText(top.name, name) &&
    // Of the params that its route does not list, a nested screen has those that it validates.
    shallowEqual({ ...unlisted, ...top.params }, { ...unlisted, ...params }) &&
    (!inner?.[1] || shows(new Map(top.stacks).get(inner[0]) ?? [], [inner[1]]))
  );
}
