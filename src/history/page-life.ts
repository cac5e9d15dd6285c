import { newKey, type Store } from '../core/internal';
import { listen, onPageHide, undoAll, type Undo } from '../dom/undo';
import type { Keeper } from './restoring/keeper';
import { browserNotes } from './notes';
import { asBoundary, readEntry, toStoredEntry, type BrowserEntry } from './stored/browser-entry';
import type { Loop } from './sync/loop';
import type { Port } from './sync/port';

// What becomes of a stack in the browser's history when its page hides, when `leaveFor` goes to
// another site, and when its provider unmounts.

/** The loops whose providers are mounted. */
const mounted = /* @__PURE__ */ new Map<Loop, Store>();

/**
 * Whether an entry belongs to a provider that is still mounted. A provider that takes its place by
 * a new `key` renders before it has unmounted, and so before it has forgotten its stack.
 */
export function isHeld({ owner }: BrowserEntry): boolean {
  return [...mounted].some(([loop, { provided }]) => provided && loop.entry().owner === owner);
}

/** The entry that `leaveFor` kept, if the page has loaded at the path that it was called on. */
export function entryKeptFor(name: string): BrowserEntry | undefined {
  return readEntry(Object(browserNotes.get(`return:${name}`))[location.pathname]);
}

/** Call it once the stack has been restored. Returns its undo. */
export function followPage(
  store: Store,
  name: string,
  port: Port,
  loop: Loop,
  keeper: Keeper,
): Undo {
  const clearReturn = () => entryKeptFor(name) && browserNotes.set(`return:${name}`, {});
  /** The nearest entry that someone else had pushed, as of the stack's last change. */
  let { boundary } = loop.entry();

  function keepForReturn() {
    loop.flush();
    const entry = asBoundary({ ...loop.entry(), owner: newKey() }, 0);
    browserNotes.set(`return:${name}`, { [location.pathname]: toStoredEntry(entry) });
  }

  function forgetIfStaying() {
    if (!store.isUnmounted) return;
    loop.flush();
    const entry = readEntry(port.read());
    // Some routers copy `history.state` to their next page, which the loop marks as a boundary.
    if (entry?.owner !== loop.entry().owner || entry.boundary > boundary) return;
    keeper.finish([entry.owner]);
    port.write(toStoredEntry({ ...entry, stack: undefined }));
  }

  clearReturn();
  mounted.set(loop, store);
  return undoAll([
    store.on('leave', keepForReturn),
    store.on('update', () => ({ boundary } = loop.entry())),
    listen(window, 'pageshow', clearReturn),
    // The click may have a router push its own entry, and this one then can't be written.
    listen(window, 'click', () => loop.unwritten() && loop.flush(), { capture: true }),
    onPageHide(loop.flush),
    () => mounted.delete(loop),
    forgetIfStaying,
  ]);
}
