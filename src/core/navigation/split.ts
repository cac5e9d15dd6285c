import { optionOf } from '../screens/config';
import { isSameTarget } from '../screens/destination';
import type { StackAction } from '../state/reducer';
import type { Instance, Request, Split, Store } from '../store/model';
import { extend, publish } from '../store/store';
import { opensLayer } from '../tree/layers';
import { indexOf } from '../tree/tree';
import { dispatch } from './dispatch';
import { toAdd } from './plan';
import { backTo } from './within';

// What two panes mean for a stack. Only `<StackSplit>` brings this into an app.

export const paneOf = (screen: Instance) => optionOf(screen.store.config, screen, 'pane');

/** For a server and for hydration. It tells no one, so a render may call it. */
export function assumeSplit(store: Store): void {
  store.extensions.split ??= createSplit(store);
}

export function fitSplit(store: Store, isWide: boolean): void {
  extend(store, { split: createSplit(store, isWide) });
  publish(store);
}

export function endSplit(store: Store): void {
  extend(store, { split: undefined });
  // This is called from an insertion effect, which may cause no render.
  queueMicrotask(() => publish(store));
}

function createSplit(store: Store, isWide?: boolean): Split {
  let known: { state: object; config: object; list?: Instance } | undefined;

  function nearestList() {
    const top = store.state.pageCount - 1;
    for (let at = top; at >= 0; at--) {
      const pane = paneOf(store.at(at)!);
      if (pane === 'list') return store.at(at);
      if (pane === 'full' && at === top) return;
    }
  }

  /** Each mounted screen asks on each change, and the stack may be deep. */
  function listInView() {
    const { state, config } = store;
    if (isWide === false) return;
    if (known?.state !== state || known.config !== config) {
      known = { state, config, list: nearestList() };
    }
    return known.list;
  }

  return {
    isWide,
    listInView,
    activeList: () => (isWide && !store.at(store.state.pageCount) ? listInView() : undefined),
    beneath(screen, state) {
      const at = indexOf(screen);
      const isBeside =
        at > 0 && !screen.modal && !paneOf(screen) && paneOf(store.at(at - 1)!) === 'list';
      // A server, whose state is an older one, knew no width.
      return isBeside ? (isWide && state === store.state ? null : 'list') : 'entry';
    },
    addFromList,
  };
}

/** Gives nothing where the move is as it would be in one pane. */
function addFromList(list: Instance, added: Instance, request: Partial<Request>) {
  const { store } = list;
  const { options } = added;
  const swaps = request.action === 'replace';
  // The question of the list's own leave guard must not take away what it is about.
  if ([...store.asking].some((guard) => list.guards.has(guard))) return;

  const next = store.at(indexOf(list) + 1);
  if (!swaps && isSameTarget(next, added)) {
    return backTo(store, 'popTo', next, { options, isFromList: true, goesBack: true });
  }

  // A guard may yet redirect it to a dialog, or to a page that covers both panes.
  function change(): StackAction {
    const isDialog = opensLayer(added);
    if (!swaps && (isDialog || paneOf(added) === 'full')) return toAdd('push', added);
    const beneath = store.state.entries.slice(0, indexOf(list) + (swaps ? 0 : 1));
    const pageCount = isDialog ? beneath.length : undefined;
    return { type: 'reset', entries: [...beneath, added.entry], pageCount };
  }
  return dispatch(store, {
    action: 'push',
    ...request,
    options,
    created: [added],
    change,
    isFromList: true,
  });
}
