import { screenOf } from '../screens/config';
import type { Loading } from '../screens/screen';
import type { Instance, Position } from '../store/model';
import { isInView, isUncovered } from '../tree/tree';
import { dataOf } from './data';

/** A timer that is set for longer fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

function start(screen: Instance): Promise<unknown> | undefined {
  const { store, entry, mapped, isPreload } = screen;
  const { load, fetchChunk } = screenOf(store.config, screen);
  const chunk = fetchChunk?.(mapped ? store : screen, entry.name, isPreload ? undefined : screen);
  const data = load && dataOf(screen).pending;
  return (chunk || data) && Promise.all([chunk, data]);
}

function linger(screen: Instance, ms: number, signal: AbortSignal) {
  const loaded = start(screen);
  return (
    loaded &&
    new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, Math.min(ms, MAX_TIMEOUT_MS));
      const end = () => resolve(clearTimeout(timer));
      signal.addEventListener('abort', end);
      void loaded.then(end);
    })
  );
}

/** A swipe shows the screen beneath before any entry has changed. */
const isAboutToShow = (screen: Instance) =>
  isUncovered(screen) || screen.store.state.to === screen.entry || !!screen.parking?.isPrerendered;

function startIfDue(position: Position) {
  const screen = position.instance!;
  if (!screen.data && isInView(position, isAboutToShow)) dataOf(screen);
}

export const loading: Loading = { start, linger, startIfDue };
