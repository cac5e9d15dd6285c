import { afterRender, isOpening, report, snapshotOf, stacksInView } from '../core/internal';
import type { EntrySnapshot, Snapshot, Store } from '../core/internal';
import type { PageView } from './options';
import { topTitle } from './title';
import type { AppUrls } from './urls';

/**
 * Tells the app of each new address that the user comes to see. It waits for history to be written
 * and for React to commit, by when a screen that redirects as it mounts has done so.
 */
export function createPageViews(store: Store, urls: AppUrls, onPageView: (view: PageView) => void) {
  let reported: string | undefined;
  /** The address that React was last waited for, and the one that history was last in step with. */
  let rendered: string | undefined;
  let written: string | undefined;
  let seen: string | undefined;
  let renders = 0;
  let title: string | undefined;

  function check() {
    if (renders || written !== urls.routed()) return;
    const snapshot = snapshotOf(store);
    const top = innermost(snapshot);
    const href = urls.current()!;
    const [page] = href.split(/(?!^)#/);
    const name = top && (top.instance?.entry.name ?? top.name);
    if (!top || page === reported || !isDrawn(snapshot)) return;
    // The address that the user typed may be put in its usual form, with nothing new to see.
    const isRespelt = seen === written + top.key && reported !== undefined;
    reported = page;
    seen = written + top.key;
    if (isRespelt) return;
    try {
      const params = top.instance?.entry.params ?? top.params;
      onPageView({ href, title: title ?? topTitle(snapshot) ?? '', name: name!, params });
    } catch (error) {
      report(error);
    }
  }

  /** With no React, no nested stack will ever mount. */
  function isDrawn(snapshot: Snapshot): boolean {
    const top = snapshot.at(-1);
    if (!top) return true;
    if (!top.instance) return !store.extensions.afterRender;
    const isAsking = [...top.instance.store.attempts].some(isOpening);
    return !isAsking && stacksInView(top).every(([, nested]) => isDrawn(nested));
  }

  return {
    onUpdate() {
      if (rendered === (rendered = urls.routed())) return;
      renders++;
      afterRender(store, () => queueMicrotask(() => (renders--, check())));
    },
    /** History matches the stack. `shown` is the document's title, where the plugin sets that. */
    onWritten(shown?: string) {
      written = urls.routed();
      title = shown;
      check();
    },
    onDisconnect() {
      written = undefined;
    },
  };
}

function innermost(snapshot: Snapshot): EntrySnapshot | undefined {
  const top = snapshot.at(-1);
  return top && (innermost(stacksInView(top).flatMap(([, nested]) => nested)) ?? top);
}
