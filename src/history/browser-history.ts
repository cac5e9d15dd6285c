import type { RegisteredScreens, Store } from '../core/internal';
import { seekFragment } from '../document/fragment';
import { undoAll } from '../dom/undo';
import { historyPlugin, type Page } from './history-plugin';
import type { AnyHistoryOptions, AnyStackPlugin, HistoryOptions } from './options';
import { entryKeptFor, followPage, isHeld } from './page-life';
import { onShown } from './place/entries';
import { keepPlaces } from './place/keep-places';
import { browserNotes } from './notes';
import { nameFor } from './stored/origin';
import { createBrowserPort } from './sync/browser-port';
import { followTitle } from './title';

/** Gives a stack URLs, and makes Back, Forward and reload work. */
export function browserHistory<S = RegisteredScreens>(
  options: HistoryOptions<NoInfer<S>> = {},
): AnyStackPlugin {
  const { key, mode, title = mode !== 'state' } = options;
  const keyOf = ({ id = 'main' }: Store) => key ?? id;
  const nameOf = (store: Store) => nameFor(keyOf(store), store);

  // Some servers have one of the two.
  const open = (store: Store) =>
    globalThis.window && globalThis.document && createBrowserPort(store, keyOf(store));

  const page: Page = {
    connect: (store, ...parts) =>
      undoAll([keepPlaces(store), followPage(store, nameOf(store), ...parts)]),
    entryFor(store, found) {
      const isRendering = store.onWake;
      if (!found) return entryKeptFor(nameOf(store));
      if (!isRendering || !isHeld(found)) return found;
    },
    onShown,
    onOpened: () => seekFragment(document.body),
  };
  const setTitle = title ? followTitle(title) : undefined;
  return historyPlugin(options as AnyHistoryOptions, {
    open,
    notes: browserNotes,
    setTitle,
    page,
  });
}
