import type { RegisteredScreens } from '../core/internal';
import { historyPlugin } from './history-plugin';
import type { AnyHistoryOptions, AnyStackPlugin, HistoryOptions } from './options';
import { withoutOrigin, type Port } from './sync/port';

/** A `reset` to more entries than this gives the lower ones a single history entry. */
const MAX_PUSHES_AT_ONCE = 50;

export interface MemoryHistory extends AnyStackPlugin {
  /** The current path, query and fragment. */
  readonly url: string;
  /** How many entries the history holds. */
  readonly length: number;
  back: () => void;
  forward: () => void;
  /** Does nothing when out of range. */
  go: (distance: number) => void;
}

/**
 * `browserHistory` with no browser, for tests and servers. A new stack that is given the same
 * object starts as after a reload.
 */
export function memoryHistory<S = RegisteredScreens>(
  options: Omit<HistoryOptions<NoInfer<S>>, 'key' | 'title'> = {},
): MemoryHistory {
  const first = options.url ?? (options.mode === 'hash' ? '/' : options.base);
  const entries: { url: string; data?: object }[] = [{ url: withoutOrigin(first ?? '') || '/' }];
  let index = 0;
  /** That of the latest stack to connect. An earlier one is as a page that has been reloaded. */
  let notify: (() => void) | undefined;

  /** Has the stack's latest changes written, and the history's followed, with nothing to await. */
  function sync() {
    notify?.();
    return entries[index]!;
  }

  const open = (): Port => {
    let seen = index;
    const url = () => entries[index]!.url;
    return {
      url,
      read: () => entries[index]!.data,
      write(data, push, address = url()) {
        const entry = { data, url: address[0] === '#' ? url().split('#')[0] + address : address };
        if (push) entries.length = seen = ++index;
        entries[index] = entry;
        return true;
      },
      go(distance) {
        if (entries[index + distance]) index += distance;
      },
      reach: () => index,
      allowance: () => MAX_PUSHES_AT_ONCE,
      change: () => (seen === (seen = index) ? undefined : 'page'),
      listen(listener) {
        notify = listener;
        return () => {
          if (notify === listener) notify = undefined;
        };
      },
    };
  };

  function go(distance: number) {
    sync();
    if (entries[index + distance]) index += distance;
    sync();
  }

  return {
    ...historyPlugin(options as AnyHistoryOptions, open),
    get url() {
      return sync().url;
    },
    get length() {
      sync();
      return entries.length;
    },
    go,
    back: () => go(-1),
    forward: () => go(1),
  };
}
