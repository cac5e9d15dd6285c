import { report, type RegisteredScreens } from '../core/internal';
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
  /** Calls back with `url` when the history has changed. Returns its undo. */
  subscribe: (listener: (url: string) => void) => () => void;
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

  const listeners = new Set<(url: string) => void>();
  const describe = () => `${index} ${entries.length} ${entries[index]!.url}`;
  let told = describe();

  function tell() {
    if (told === (told = describe())) return;
    for (const listener of [...listeners]) {
      try {
        listener(entries[index]!.url);
      } catch (error) {
        report(error);
      }
    }
  }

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
        // Later, since reading `url` writes, and that may be in the middle of a render.
        queueMicrotask(tell);
        return true;
      },
      go(distance) {
        if (entries[index + distance]) index += distance;
        queueMicrotask(tell);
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
    tell();
  }

  return {
    ...historyPlugin(options as AnyHistoryOptions, { open, notes: new Map() }),
    get url() {
      return sync().url;
    },
    get length() {
      sync();
      return entries.length;
    },
    go,
    subscribe(listener) {
      const own = (url: string) => listener(url);
      listeners.add(own);
      return () => void listeners.delete(own);
    },
    back: () => go(-1),
    forward: () => go(1),
  };
}
