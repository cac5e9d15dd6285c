import { keepValid, reopenable, shallowEqual, specsOf } from '../../core/internal';
import type { EntrySpec, Snapshot, Store } from '../../core/internal';
import type { AnyHistoryOptions } from '../options';
import type { BrowserEntry } from '../stored/browser-entry';
import { load } from '../stored/stack-text';
import { align } from '../url/align';
import { followLink, type LinkedSpec } from '../url/deep-link';
import { sameText } from '../url/match';
import { unpackParams } from '../url/stored-params';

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
  initial: EntrySpec[],
  address: string | undefined,
  entry?: BrowserEntry,
): Located {
  const { routes, notFound } = options;
  const snapshot = entry && stackIn(options, entry, address);
  const specs = snapshot && specsOf(snapshot, initial);
  const stored = specs?.length || snapshot?.length === 0 ? reopenable(store, specs!) : undefined;
  if (stored) return { specs: stored, entry, lost: address === undefined };
  // This says why a stored stack gives way.
  if (process.env.NODE_ENV !== 'production' && !snapshot) {
    keepValid(store, specsOf(load(entry?.stack) ?? [], initial));
  }

  const linked =
    address === undefined ? address : followLink(routes, address, store.config, initial);
  return { specs: linked ?? (notFound ? [{ name: notFound }] : initial), lost: !linked };
}

/** The stack that a browser entry holds, as today's routes read it and its address. */
export function stackIn(
  { routes, mode }: Pick<AnyHistoryOptions, 'routes' | 'mode'>,
  entry: BrowserEntry,
  address: string | undefined,
): Snapshot | undefined {
  const loaded = load(entry.stack);
  const snapshot = loaded && unpackParams(routes, loaded);
  // With no address of its own, an entry may have kept any.
  if (!snapshot || mode === 'state' || !entry.address) return snapshot;
  return align(routes, snapshot, address, entry.address);
}

/** Whether a stack shows what a link asked for, and was neither refused nor redirected. */
export function shows(snapshot: Snapshot, links: LinkedSpec[]): boolean {
  const { name, params = {}, inner } = links.at(-1) ?? {};
  const top = snapshot.at(-1);
  if (!top || typeof name !== 'string') return !top === !name;
  return (
    sameText(top.name, name) &&
    shallowEqual(top.params, params) &&
    (!inner?.[1] || shows(new Map(top.stacks).get(inner[0]) ?? [], [inner[1]]))
  );
}
