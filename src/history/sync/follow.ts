import { resetTo, warnOnce, type Store } from '../../core/internal';
import { framesOf, newKey } from '../frames';
import { asFloor, readStamp, shared, type Stamp } from '../stored/browser-entry';
import { restore } from '../stored/restore';
import { FORMAT_VERSION, load } from '../stored/stack-text';
import { cutTo, extendTo } from '../traverse';
import type { Location } from './locate';
import type { Session } from './machine';

export const pathOf = (session: Session, frames = framesOf(session.store)) =>
  session.steps(frames).map(({ key }) => key);

/** Takes up the browser's entry, once the stack has been told to show what `locate` found in it. */
export function begin(session: Session, { seeds, stamp }: Location): void {
  const blank = { v: FORMAT_VERSION, owner: newKey(), at: 0, floor: 0, path: [], marks: [] };
  session.home = session.current = stamp ?? { ...blank, address: '' };
  session.seenAt = stamp?.at;
  session.oldest = 0;
  session.link = stamp ? undefined : seeds;

  // Browsers skip entries made without a gesture, so all that a link opens shares one.
  const shareEntry = () => {
    const path = pathOf(session, framesOf(session.store).slice(0, seeds.length));
    session.home = session.current = asFloor({ ...session.home, path }, 0);
  };
  waitFor(session, [session.store], stamp ? undefined : shareEntry);
}

/** Notes what the stores are asking about now: a call that the app makes later is not this move's. */
function waitFor(session: Session, asked: Store[], settle?: () => void) {
  session.pending = [asked, asked.flatMap(({ attempts }) => [...attempts]), settle];
}

/** Notices whether the browser has moved, and has the stack follow it. */
export function follow(session: Session, instant?: boolean): void {
  const { port, home, options, addresses, store, seenAt, heading } = session;
  const change = port.change();
  const found = readStamp(port.read());
  const stamp = found?.owner === home.owner ? found : undefined;
  session.seenAt = stamp?.at;
  if (!change && found && !stamp && seenAt !== undefined) return giveWay(session);
  if (!change && (!stamp || stamp.at === seenAt)) return;

  const from = session.current;
  session.heading = undefined;
  session.current = stamp;
  if (stamp) session.oldest = Math.min(session.oldest, stamp.at);
  if (stamp && stamp.at === heading) return;

  // Whatever an earlier move was waiting for, the user has moved on.
  for (const { attempts } of session.pending?.[0] ?? []) {
    for (const attempt of [...attempts]) if (!attempt.waitsOn) attempt.stop();
  }
  session.pending = session.link = undefined;

  if (stamp) {
    if (stamp.at !== seenAt) return traverse(session, stamp, instant);
    // Someone has pushed an entry with a copy of this one's state.
    session.home = session.current = asFloor(home, stamp.at + 1);
  } else if (change === 'fragment' && from) {
    session.home = session.current = { ...from, at: from.at + 1 };
    if (options.mode === 'hash' && port.url().includes('#/')) pushTyped(session);
  } else if (options.mode !== 'state' && (found || change === 'page' || options.mode === 'hash')) {
    const location = session.locate(found);
    // An address that is not the stack's is the business of whichever router put it there.
    if (location.lost || addresses.read(port.url()) === undefined) return;
    restore(store, location.seeds, { action: 'reset', instant });
    begin(session, location);
  }
}

/** Another stack has written over this one's stamp. Writing it back would never end. */
function giveWay(session: Session) {
  session.current = undefined;
  if (process.env.NODE_ENV !== 'production') {
    warnOnce('Two stacks share one place in history. Give each `browserHistory` its own `key`.');
  }
}

function traverse(session: Session, stamp: Stamp, instant?: boolean) {
  const { store, home } = session;
  const path = pathOf(session);
  const kept = shared(stamp.path, path);
  const distance = stamp.at - home.at;
  const isAhead = distance > 0;

  // Several steps can share an entry, and Back still takes only one of them at a time.
  const asked = isAhead
    ? extendTo(store, (kept === path.length && load(stamp.stack)) || [], instant)
    : cutTo(store, Math.max(kept, path.length + distance), instant);

  waitFor(session, asked, () => {
    const now = pathOf(session);
    const common = shared(stamp.path, now);
    const isReached = !isAhead || common === stamp.path.length;
    // Otherwise `home` stays, and the reconciler takes the browser back to it.
    const isForeign = isAhead && stamp.floor !== home.floor;
    if (isForeign || (isReached && common >= shared(home.path, now))) session.home = stamp;
  });
}

/** A hash URL that was typed, or linked to, has made its own entry. The push takes that over. */
function pushTyped(session: Session) {
  const { store, home } = session;
  const link = session.locate().seeds.slice(-1);
  if (!link.length) return;
  const path = [...home.path, 0];
  session.home = session.current = { ...home, path, marks: [...home.marks, home.at - 1] };
  session.link = link;
  resetTo(store, [...store.state.entries, ...link], { action: 'push' });
  waitFor(session, [store]);
}
