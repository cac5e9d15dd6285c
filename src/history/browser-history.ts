import type { RegisteredScreens, Store } from '../core/internal';
import { seekFragment } from '../document/fragment';
import { historyPlugin } from './history-plugin';
import type { AnyHistoryOptions, AnyStackPlugin, HistoryOptions } from './options';
import { onShown } from './place/entries';
import { keepPlaces } from './place/keep-places';
import { createBrowserPort } from './sync/browser-port';
import { followTitle } from './title';

/** Gives a stack URLs, and makes Back, Forward and reload work. */
export function browserHistory<S = RegisteredScreens>(
  options: HistoryOptions<NoInfer<S>> = {},
): AnyStackPlugin {
  const { key, mode, title = mode !== 'state' } = options;
  // Some servers have one of the two.
  const open = ({ id = 'main' }: Store) =>
    globalThis.window && globalThis.document && createBrowserPort(key ?? id);
  const show = title ? followTitle(title) : undefined;
  const page = { connect: keepPlaces, onShown, onOpened: () => seekFragment(document.body) };
  return historyPlugin(options as AnyHistoryOptions, open, show, page);
}
