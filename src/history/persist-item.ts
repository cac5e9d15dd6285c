import { warnOnce, type Store } from '../core/internal';
import { SIGNED_OUT } from '../document/sign-outs';
import { atOnce, misfit, quietly } from './misfit';
import { browserNotes, signedOutAt } from './notes';
import { isOldStackOf } from './stored/old-key';
import { nameFor } from './stored/origin';
import { load } from './stored/stack-text';

export type TextStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Where `persist` keeps one stack's text. Neither reading nor writing ever throws. */
export function openItem(store: Store, key: string, storage: TextStorage | (() => TextStorage)) {
  const name = nameFor(key, store);
  /** Tabs share `localStorage`, so each also keeps a copy of its own draft. */
  const ownCopy = `stackway:own:${name}`;
  const isShared = () => quietly(() => open() === localStorage);
  const get = (item: string) => quietly(() => atOnce(open().getItem(item), 'getItem'));
  const remove = (item: string) => quietly(() => atOnce(open().removeItem(item), 'removeItem'));
  /** Releases before 0.2.0 stored every `initial`'s stack under the plain key. */
  let isUnderOldKey = false;

  function open() {
    const found = typeof storage === 'function' ? storage() : storage;
    const isServers =
      typeof document === 'undefined' &&
      (found === globalThis.sessionStorage || found === globalThis.localStorage);
    return isServers ? misfit("A server's own storage is shared by all its requests.") : found;
  }

  function keepOwnCopy(text: string | undefined) {
    if (!isShared()) return;
    quietly(() => {
      sessionStorage.removeItem(ownCopy);
      if (text) sessionStorage.setItem(ownCopy, text);
    });
  }

  return {
    keepOwnCopy,

    read(): string | undefined {
      const latest = get(name);
      // An app that removes the item means the draft to go, in this tab too.
      if (latest) return (isShared() && quietly(() => sessionStorage.getItem(ownCopy))) || latest;
      const old = get(key);
      isUnderOldKey = isOldStackOf(old, store);
      return isUnderOldKey ? old! : undefined;
    },

    /** With no text, it removes the item. Gives what the storage threw, if it did. */
    write(text: string | undefined): unknown {
      keepOwnCopy(text);
      if (isUnderOldKey) remove(key);
      isUnderOldKey = false;
      try {
        if (text) atOnce(open().setItem(name, text), 'setItem');
        else remove(name);
      } catch (error) {
        if (process.env.NODE_ENV !== 'production' && typeof document !== 'undefined') {
          warnOnce(
            `\`persist\` could not store "${key}", so reload starts afresh. ${String(error)}`,
          );
        }
        // Better a fresh start than a stack from some time ago.
        remove(name);
        return error;
      }
    },
  };
}

/** A stale stack is never restored. This also takes its text off the disk, mounted or not. */
function removeStaleStacks() {
  for (const storage of [() => localStorage, () => sessionStorage]) {
    for (const [name, text] of quietly(() => Object.entries<string>(storage())) ?? []) {
      const stored = text.startsWith('{"v":1,"stack":') && load(text);
      const isStale = stored && (stored.since ?? 0) < signedOutAt(browserNotes);
      if (isStale) storage().removeItem(name);
    }
  }
}

/** It may be called many times, since a listener that is already there is not added again. */
export function removeStacksOnSignOut(): void {
  globalThis.document?.addEventListener(SIGNED_OUT, removeStaleStacks);
}
