import type { RegisteredScreens, Store } from '../core/internal';
import { historyPlugin } from './history-plugin';
import type { AnyHistoryOptions, AnyStackPlugin, HistoryOptions } from './options';
import { createBrowserPort } from './sync/browser-port';
import { followTitle } from './title';

/** Gives a stack URLs, and makes Back, Forward and reload work. */
export function browserHistory<S = RegisteredScreens>(
  options: HistoryOptions<NoInfer<S>> = {},
): AnyStackPlugin {
  const { key, mode, title = mode !== 'state' } = options;
  const open = ({ id = 'main' }: Store) =>
    typeof window === 'undefined' ? undefined : createBrowserPort(key ?? id);
  const show = title ? followTitle(title) : undefined;
  return historyPlugin(options as AnyHistoryOptions, open, show);
}
