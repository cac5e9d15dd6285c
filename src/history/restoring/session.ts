import { andThen, extend, newKey, orElse, outermost } from '../../core/internal';
import { report, revalidate, signOut, type Maybe, type Store } from '../../core/internal';
import type { UserOption } from '../options';
import { hash } from '../stored/origin';
import type { Stamp } from '../stored/stack-text';
import { signedOutAt, type Notes } from '../notes';

// Each stored stack says whose it is, and which sign-out it was stored after. A sign-out notes its
// time, which makes every older stack stale, in every tab.

/** `stamp.user` during a sign-out. No hash is negative, so no named user's stack is restored meanwhile. */
const LEAVING = -1;

/** `ask` is the plugin's `user` option, and `onSignIn` has the stack stored again under a new name. */
export function followSession(
  store: Store,
  notes: Notes,
  ask: UserOption['user'],
  onSignIn: () => void,
) {
  /** `user` is a hash of the user's name, or 0 for a guest. */
  const stamp = { user: 0, since: signedOutAt(notes) } satisfies Stamp;
  /** The user whom another tab has signed out, though `ask` may go on naming them for a while. */
  let heardOf: number | undefined;
  let question: Maybe<number> | undefined;

  /** A function that fails has told nothing new. */
  const askUser = () =>
    orElse<number>(
      () => andThen<unknown, number>(ask?.(), (id) => hash(`${id ?? ''}`)),
      (error) => (report(error), stamp.user),
    );

  /** Follows a change of user. `isRevalidating` says that the guards have just been asked. */
  function check(isRevalidating?: boolean) {
    if (question !== undefined && !isRevalidating) return;
    const asked = (question = askUser());
    void andThen(asked, (now) => {
      if (question !== asked) return;
      question = undefined;
      if (now === stamp.user || stamp.user === LEAVING) return;
      if (!stamp.user) {
        stamp.user = now;
        return onSignIn();
      }
      // If another tab has noted this sign-out, a later time would erase the next user's drafts there.
      const latest = signedOutAt(notes);
      const at = heardOf === stamp.user || latest > stamp.since ? latest : newKey();
      if (isRevalidating) signOut(outermost(store), at);
      else leave(at);
    });
  }

  function leave(at: number) {
    stamp.user = LEAVING;
    revalidate(store, false, at);
  }

  if (ask) extend(store, { namesUser: true });
  store.on('signOut', (at) => {
    notes.set('signed-out', at);
    Object.assign(stamp, { user: 0, since: at });
    check();
  });

  return {
    stamp,
    /** Nothing is restored or written until this has resolved. */
    ready: andThen(askUser(), (user) => (stamp.user = user)),
    check,
    /** Follows a sign-out in another tab, in a later page, or in another stack of this page. */
    catchUp() {
      if (signedOutAt(notes) <= stamp.since || stamp.user === LEAVING) return;
      heardOf = stamp.user;
      leave(signedOutAt(notes));
    },
  };
}
