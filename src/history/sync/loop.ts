import { releaseMotion, type Attempt } from '../../core/internal';
import { framesOf, type Frame } from '../frames';
import { asFloor, placeFor, type Stamp } from '../stored/browser-entry';
import { save } from '../stored/stack-text';
import { MS_PER_CALL } from './browser-port';
import { follow, pathOf } from './follow';
import type { Session } from './machine';
import { nextWrite, type Write } from './reconcile';

/** `history.go` says nothing when it goes nowhere. */
const TRAVERSAL_TIMEOUT_MS = 1000;
const RETRY_MS = 1000;
/** Calls that typing into a screen's state may not use up, so that a navigation need not wait. */
const RESERVED_CALLS = 20;

/**
 * The only writer of history. Whenever the stack or the browser changes, it moves the browser to
 * match the stack. A refused Back is thus no special case. Returns its undo.
 */
export function reconcile(session: Session, show?: (frames: Frame[]) => void): () => void {
  const { store, port } = session;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let state: 'idle' | 'queued' | 'running' | 'stopped' = 'idle';
  /** The last traversal never arrived, so the entry that the browser is on will have to do. */
  let isStuck = false;

  function wait(ms: number, then?: () => void): false {
    clearTimeout(timer);
    timer = setTimeout(() => {
      then?.();
      run();
    }, ms);
    return false;
  }

  function queue() {
    if (state !== 'idle') return;
    state = 'queued';
    queueMicrotask(run);
  }

  function run(drawn?: boolean) {
    if (state === 'running' || state === 'stopped') return;
    state = 'running';
    try {
      do follow(session, drawn);
      while (isSettled(session) && step());
    } finally {
      if (state === 'running') state = 'idle';
      if (session.heading === undefined) release();
    }
  }

  // A traversal makes a router drop whatever page it is loading. So inside one, a move is not
  // `finished` until the browser has followed it, and the app can then navigate safely.
  const hold = () => session.options.mode === 'state' && store.holders.add(session);
  const release = () => store.holders.has(session) && releaseMotion(store, session);

  /** Makes at most one call to the browser, and says whether to look again. */
  function step(): boolean {
    if (session.heading !== undefined || state === 'stopped') return false;
    clearTimeout(timer);
    const frames = framesOf(store);
    const { home, current } = session;

    if (!current) {
      // Someone else's entry is left alone until the stack has news: it may be about to unmount.
      if (save(frames) === home.stack) return false;
      session.home = session.current = asFloor(home, home.at + 1);
      return true;
    }

    session.oldest = Math.max(session.oldest, current.at - port.reach());
    const place = Math.max(placeFor(home, pathOf(session, frames)), session.oldest);
    const distance = isStuck ? 0 : place - current.at;
    if (distance) return go(current, distance);
    session.home = current;
    if (home !== current) return true;

    const next = nextWrite(session, current, frames);
    if (next) return write(next);
    isStuck = false;
    show?.(frames);
    return false;
  }

  function go(from: Stamp, distance: number): boolean {
    if (port.allowance() < 1) return wait(MS_PER_CALL);
    session.link = undefined;
    session.heading = from.at + distance;
    wait(TRAVERSAL_TIMEOUT_MS, () => {
      isStuck = session.heading !== undefined;
      session.heading = undefined;
    });
    port.go(distance);
    return true;
  }

  function write({ stamp, push, url, canWait }: Write): boolean {
    if (port.allowance() < (canWait ? RESERVED_CALLS : 1)) return wait(MS_PER_CALL);
    if (!port.write(stamp, push, url)) return wait(RETRY_MS);
    session.home = session.current = stamp;
    session.seenAt = stamp.at;
    session.link = undefined;
    return true;
  }

  const undo = [store.on('start', hold), store.on('touch', queue), port.listen(run), release];
  queue();
  return () => {
    state = 'stopped';
    session.heading = undefined;
    clearTimeout(timer);
    for (const stop of undo) stop();
  };
}

/**
 * The browser stays where it went while that move's data loads. For a leave guard it comes back
 * at once: the user may never answer, and another Back must not get past the question.
 */
function isSettled(session: Session): boolean {
  const [asked = [], own = [], settle] = session.pending ?? [];
  // A deep link that is refused gives way to `initial`, which may have to wait in its turn.
  const isOwn = (attempt: Attempt) => own.includes(attempt) || attempt.request.action === 'initial';
  if (asked.some(({ attempts, asking }) => [...attempts].some(isOwn) && !asking.size)) return false;
  session.pending = undefined;
  settle?.();
  return true;
}
