import { andThen, orElse, type Maybe } from '../promises';
import { findScreen } from '../screens/config';
import { isSameTarget } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import type { PreloadOptions } from '../screens/options';
import { allows } from '../screens/verdict';
import type { Instance, Store } from '../store/model';
import { arrivingIn, notifyUpdate } from '../store/store';
import { urlsAround } from '../tree/calls';
import { opensLayer } from '../tree/layers';
import { discardOne, findParked, park } from '../tree/parking';
import { createInstance } from './instance';

const LIFETIME_MS = 30_000;
const MAX_PRERENDERS = 3;

export interface Preloading extends PreloadOptions {
  /** A link is told of the screen that it has asked for, so that it can drop it again. */
  claim?(screen: Instance): void;
}

/** Gets a screen ready for its push. Params that were given and are wrong throw; nothing rejects. */
export function preload(
  store: Store,
  spec: EntrySpec,
  { render, claim }: Preloading,
): Promise<void> {
  const name = spec.name as string;
  const { load, fetchChunk } = findScreen(store.config, name);
  const chunk = fetchChunk?.(store, name);
  const screen = (load || render) && preloadOf(store, spec);
  const parking = screen && screen.parking!;
  if (parking && claim) claim(screen);
  else if (parking) parking.interest = null;
  const data =
    parking &&
    andThen((parking.isAllowed ??= isAllowed(screen)), (isYes) => {
      // It may have been pushed or discarded while the guard was asking.
      if (screen.parking !== parking) return;
      if (!isYes) return discardOne(screen);
      const loaded = screen.screen.loading?.start(screen);
      if (render && screen.parking && !parking.isPrerendered) prerender(screen);
      return loaded;
    });
  return Promise.all([chunk, data]).then(() => {});
}

/** Has a link's preload dropped when `interest` aborts, unless something else has asked for it since. */
export function claimUntil(interest: AbortSignal): Preloading['claim'] {
  return (screen) => {
    const parking = screen.parking!;
    if (parking.interest !== null) parking.interest = interest;
    interest.addEventListener('abort', () => {
      if (screen.parking?.interest === interest) discardOne(screen);
    });
  };
}

/** Nothing, where the screen is ready as it is: on top, on its way there, or kept. */
function preloadOf(store: Store, spec: EntrySpec): Instance | undefined {
  let made: Instance;
  try {
    made = createInstance(store, spec);
  } catch (error) {
    // With no params, only the chunk may have been meant.
    if (spec.params) throw error;
    return;
  }
  const known = findParked(made);
  if (known) return known.isPreload ? known : undefined;
  if ([store.at(-1), ...arrivingIn(store)].some((each) => isSameTarget(each, made))) return;

  const expiry = setTimeout(() => discardOne(made), LIFETIME_MS);
  // In Node it would keep the process alive.
  (expiry as { unref?(): void }).unref?.();
  made.isPreload = true;
  park(made, { expiry });
  return made;
}

function isAllowed(screen: Instance): Maybe<boolean> {
  const { store, entry } = screen;
  const { entries } = store.state;
  const ask = () =>
    store.config.beforeNavigate?.({
      action: 'push',
      cause: 'preload',
      from: entries.at(-1) ?? null,
      to: entry,
      href: urlsAround(store)?.showing(store, [...entries, entry], [screen]),
    });
  return andThen(
    orElse(ask, () => false),
    allows,
  );
}

/** Mounts it where a push would put it now. A dialog that has yet to open has no such place. */
function prerender(screen: Instance) {
  const { store } = screen;
  const top = store.at(-1);
  const layer = top?.memory.layer;
  if (opensLayer(screen)) return;
  screen.memory.layer = layer;
  Object.assign(screen.parking!, { isPrerendered: true, beneath: layer && top });

  // The oldest gives up its place, and keeps its data.
  store.parked = [...store.parked.filter((each) => each !== screen), screen];
  const oldest = store.parked
    .filter(({ parking }) => parking!.isPrerendered)
    .at(-MAX_PRERENDERS - 1);
  if (oldest) oldest.parking!.isPrerendered = false;
  notifyUpdate(store);
}
