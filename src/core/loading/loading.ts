import { optionOf, screenOf } from '../screens/config';
import type { Loading } from '../screens/screen';
import type { Attempt, Instance, Position, Request, Store } from '../store/model';
import { instancesOf } from '../store/store';
import { isInView, isStackInView, isUncovered, outermost, stacksIn } from '../tree/tree';
import { dataOf } from './data';

/** A timer that is set for longer fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

function start(screen: Instance): Promise<unknown> | undefined {
  const { store, entry, mapped, isPreload } = screen;
  const { load, fetchChunk } = screenOf(store.config, screen);
  const chunk = fetchChunk?.(mapped ? store : screen, entry.name, isPreload ? undefined : screen);
  const { answer } = screen.data ?? {};
  // For one that failed or hung, going back and coming again is the user's way to retry.
  if (screen.wasKept && (!answer || answer.thrown)) screen.data?.reload();
  screen.wasKept = false;
  const data = load && dataOf(screen).pending;
  return (chunk || data) && Promise.all([chunk, data]);
}

/** Whether a move has yet to pass leave guards in other stacks, which it asks as its last step. */
function hasGuardsAhead(store: Store, { leaving, closesDialogs }: Request): boolean {
  const clearsWay = leaving || closesDialogs || !isStackInView(store);
  const screens = clearsWay ? stacksIn(outermost(store)).flatMap(instancesOf) : [];
  return screens.some(({ guards }) => guards.size);
}

function linger(screen: Instance, made: Instance, { request, signal }: Attempt) {
  const { store, memory } = made;
  const ms = optionOf(store.config, made, 'pendingMs')!;
  // A stack that it is to open inside can't start its own loads until it has rendered.
  if (!(ms > 0) || request.instant || memory.nested?.size || hasGuardsAhead(store, request)) return;

  const wasInView = isStackInView(store);
  const loaded = start(screen);
  return (
    loaded &&
    new Promise<boolean>((resolve) => {
      const timer = setTimeout(end, Math.min(ms, MAX_TIMEOUT_MS));
      function end() {
        clearTimeout(timer);
        resolve(!wasInView || isStackInView(store));
      }
      signal.addEventListener('abort', end);
      void loaded.then(end);
    })
  );
}

/** A swipe shows the screen beneath before any entry has changed. */
const isAboutToShow = (screen: Instance) =>
  isUncovered(screen) || screen.store.state.to === screen.entry || !!screen.parking?.isPrerendered;

function follow(position: Position) {
  const screen = position.instance!;
  if (!screen.data && isInView(position, isAboutToShow)) dataOf(screen);
  return screen.revision;
}

export const loading: Loading = { start, linger, follow };
