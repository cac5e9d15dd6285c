import {
  afterRender,
  isOpening,
  isUnderWay,
  pick,
  report,
  snapshotOf,
  stacksInView,
} from '../core/internal';
import type { EntrySnapshot, Snapshot, Store } from '../core/internal';
import type { PageView } from './options';
import { secretParams } from './stored/secret-params';
import { topTitle } from './title';
import type { AppUrls } from './urls';

/**
 * Tells the app of each new address that the user comes to see. It waits for history to be written
 * and for React to commit, by when a screen that redirects as it mounts has done so.
 */
export function createPageViews(
  store: Store,
  urls: AppUrls,
  onPageView: (view: PageView) => void,
  setTitle?: (snapshot: Snapshot) => string,
) {
  /** The last view: its href less the fragment, and what showed there. */
  let last: { page?: string; shown?: string } = {};
  /** The address that React was last waited for, and how many such waits are open. */
  let rendered: string | undefined;
  let waits = 0;

  function check() {
    const snapshot = snapshotOf(store);
    const top = innermost(snapshot);
    const { written } = urls;
    if (waits || isUnderWay(store) || written !== urls.routed(snapshot)) return;
    if (!top || !isDrawn(snapshot)) return;

    const href = urls.current() ?? written;
    const before = last;
    last = { page: href.split(/(?!^)#/)[0], shown: `${top.key} ${written}` };
    // An address that the user typed may be put in its usual form, with nothing new to see.
    if (last.page === before.page || last.shown === before.shown) return;
    const { name = '', params: all } = top.instance?.entry ?? top;
    // A page view is usually sent on to an analytics service.
    const params = pick(all, (_, key) => !secretParams(all).includes(key));
    try {
      onPageView({ href, title: setTitle?.(snapshot) ?? topTitle(snapshot) ?? '', name, params });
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
      waits++;
      afterRender(store, () => queueMicrotask(() => (waits--, check())));
    },
    /** History matches the stack. */
    onWritten: check,
  };
}

function innermost(snapshot: Snapshot): EntrySnapshot | undefined {
  const top = snapshot.at(-1);
  return top && (innermost(stacksInView(top).flatMap(([, nested]) => nested)) ?? top);
}
