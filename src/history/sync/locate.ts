import { keepValid, shallowEqual, specsOf } from '../../core/internal';
import type { EntrySpec, Snapshot, Store } from '../../core/internal';
import type { AnyHistoryOptions } from '../options';
import type { BrowserEntry } from '../stored/browser-entry';
import { load } from '../stored/stack-text';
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
  { routes, notFound }: AnyHistoryOptions,
  store: Store,
  initial: EntrySpec[],
  address: string | undefined,
  entry?: BrowserEntry,
): Located {
  const snapshot = load(entry?.stack);
  const stored = snapshot && keepValid(store, specsOf(unpackParams(routes, snapshot), initial));
  if (stored?.length || snapshot?.length === 0)
    return { specs: stored!, entry, lost: address === undefined };

  const linked =
    address === undefined ? address : followLink(routes, address, store.config, initial);
  return { specs: linked ?? (notFound ? [{ name: notFound }] : initial), lost: !linked };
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
