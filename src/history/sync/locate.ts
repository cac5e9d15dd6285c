import { shallowEqual, vet, type Seed, type Store } from '../../core/internal';
import { seedsOf, type Frame } from '../frames';
import type { AnyHistoryOptions } from '../options';
import { readStamp, type Stamp } from '../stored/browser-entry';
import { load } from '../stored/stack-text';
import { followLink, type Link } from '../url/deep-link';
import { sameText } from '../url/match';

/** What a browser entry says that a stack should hold. */
export interface Location {
  seeds: Seed[];
  /** Set if the seeds are restored from it, and not read from the address. */
  stamp?: Stamp;
  /** The address fits no route. */
  lost?: boolean;
}

export function locate(
  { routes, notFound }: AnyHistoryOptions,
  store: Store,
  initial: Seed[],
  address: string | undefined,
  data?: unknown,
): Location {
  const stamp = readStamp(data);
  const frames = load(stamp?.stack);
  const stored = frames && vet(store, seedsOf(frames, initial));
  if (stored?.length || frames?.length === 0) return { seeds: stored!, stamp };

  const linked =
    address === undefined ? address : followLink(routes, address, store.config, initial);
  return { seeds: linked ?? (notFound ? [{ name: notFound }] : initial), lost: !linked };
}

/** Whether a stack shows what a link asked for, and was neither refused nor redirected. */
export function shows(frames: Frame[], links: Link[]): boolean {
  const { name, params = {}, inner } = links.at(-1) ?? {};
  const top = frames.at(-1);
  if (!top || typeof name !== 'string') return !top === !name;
  return (
    sameText(top.name, name) &&
    shallowEqual(top.params, params) &&
    (!inner || shows(new Map(top.stacks).get(inner[0]) ?? [], [inner[1]]))
  );
}
