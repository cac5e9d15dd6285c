import { andThen, askBeforeUnload, dropWhere, instancesOf } from '../../core/internal';
import { isPromise, stacksIn, type Store } from '../../core/internal';
import { markSignOut, SIGNED_OUT } from '../../document/sign-outs';
import { listen, onPageHide, setUnloadListener, undoAll, type Undo } from '../../dom/undo';
import type { UserOption } from '../options';
import { isIncomplete, load, type Stamp } from '../stored/stack-text';
import type { StoredEntry } from '../stored/stored-entry';
import type { Table } from '../url/routes';
import { unpackParams } from '../url/stored-params';
import { resumeDraft } from './drafts';
import { addFinished, hasFinished, readFinished, type Finished } from './finished';
import { noteGuards, recallGuards } from './guard-record';
import { browserNotes, signedOutAt, type Notes } from '../notes';
import { restorable } from './restorable';
import { followSession } from './session';

const MAX_DRAFTS = 10;

export type Keeper = ReturnType<typeof createKeeper>;

/**
 * Decides what of a stack may be restored, for one plugin. Every write takes its `stamp`, and every
 * restore goes through `read`. It outlives its connection, since a screen may finish late.
 */
export function createKeeper(store: Store, notes: Notes, plugin: UserOption) {
  const plugins = () => (store.config as { plugins?: UserOption[] }).plugins ?? [];
  const index = plugins().indexOf(plugin);
  // Plugins are read once, but a `user` that closes over React state must be the latest render's.
  const askUser = plugin.user && (() => (plugins()[index]?.user ?? plugin.user!)());
  const isBrowsers = notes === browserNotes;
  // Each plugin adds and removes a listener of its own.
  const ask = (event: Event) => askBeforeUnload(event);
  const finished: Finished = new Map();
  let drafts: StoredEntry[] = [];
  let write: (() => void) | undefined;

  const session = followSession(store, notes, askUser, () => write?.());
  const holdDrafts = (entries: StoredEntry[]) =>
    (drafts = entries.filter((entry) => !hasFinished(finished, entry)).slice(-MAX_DRAFTS));

  function finish(keys: number[]) {
    if (!keys[0]) return;
    addFinished(finished, notes, keys);
    // Forward may have brought a screen back before its save ended.
    dropWhere(store, ({ memory }) => keys.includes(memory.key!));
  }

  recallGuards(store, notes);
  store.on('signOut', (at) => {
    drafts = [];
    notes.set('guards', []);
    if (isBrowsers) markSignOut(at);
  });
  store.on('commit', ({ added, finished: screens }) => {
    finish(screens.flatMap(({ memory }) => memory.key ?? []));
    // A draft is resumed once, though older browser entries still list it.
    finish(added.flatMap((screen) => resumeDraft(drafts, screen)?.key ?? []));
    holdDrafts(drafts);
  });

  /** The back/forward cache has kept this page as it was, whatever later pages have done. */
  function onPageShow() {
    const before = new Map(finished);
    readFinished(finished, notes);
    dropWhere(store, ({ memory }) => finished.get(memory.key!) !== before.get(memory.key!));
    session.catchUp();
    session.check();
  }

  // A refusal changes the guards' record with no commit, so it is also noted as the stack or the page goes.
  const note = () => noteGuards(store, notes);

  // It waits a microtask, by when the session knows whether this stack itself signed out.
  const onSignOut = () => queueMicrotask(session.catchUp);

  /** Has the browser ask before it unloads the page, while something is too long to store. */
  function noteStored(text: string | undefined) {
    if (isBrowsers) setUnloadListener(ask, isIncomplete(text));
  }

  return {
    finish,
    noteStored,
    /** Whether `user` had yet to answer as the stack opened. */
    isWaiting: isPromise(session.ready),

    /** Calls `start` once `user` has answered. `rewrite` has the stack stored again. Returns its undo. */
    connect(start: () => Undo, rewrite: () => void): Undo {
      let undo: Undo | undefined;
      let isWanted = true;
      write = rewrite;
      void andThen(session.ready, () => {
        if (!isWanted) return;
        undo = undoAll([
          start(),
          store.on('commit', note),
          note,
          store.on('rechecked', (keep) => session.check(!keep)),
          isBrowsers &&
            undoAll([
              onPageHide(note),
              listen(window, 'pageshow', onPageShow),
              listen(window, 'storage', onSignOut),
              listen(document, SIGNED_OUT, onSignOut),
              () => setUnloadListener(ask),
            ]),
        ]);
      });
      return () => {
        isWanted = false;
        undo?.();
      };
    },

    stamp(): Stamp {
      session.check();
      return { ...session.stamp, drafts, finished };
    },

    /**
     * What a reload, or else Forward, may bring back of a stored stack. Gives nothing for another
     * user's, for one from before a sign-out, and where `owner`, its run of browser entries, has finished.
     */
    read(text: unknown, table?: Table & { mode?: string }, owner = 0, isForward?: boolean) {
      const stored = load(text);
      readFinished(finished, notes);
      const { user, since = 0 } = stored ?? {};
      const { stamp } = session;
      // The stamp still has the time of a sign-out after the app has cleared the storages.
      const isStale =
        (user && user !== stamp.user) || since < stamp.since || since < signedOutAt(notes);
      if (!stored || isStale || finished.has(owner)) return;

      const live = isForward
        ? stacksIn(store)
            .flatMap(instancesOf)
            .map(({ memory }) => memory.key)
        : undefined;
      const routes = table?.mode === 'state' ? undefined : table;
      const found = restorable(unpackParams(table, stored.stack), routes, finished, live);
      if (!isForward) holdDrafts([...stored.drafts!, ...found.drafts]);
      return found;
    },
  };
}
