import { attached, extend, storeOf } from '../core/internal';
import type { Plugin, Snapshot, Store } from '../core/internal';
import { afterHydration } from './after-hydration';
import type { AnyHistoryOptions } from './options';
import { readEntry, type BrowserEntry } from './stored/browser-entry';
import { restore } from './stored/restore';
import { locate } from './sync/locate';
import { createLoop } from './sync/loop';
import { withoutOrigin, type Port } from './sync/port';
import { createAddresses } from './url/addresses';
import { checkOptions } from './url/check-routes';

/** Connects a stack to its history, and returns the undo. */
type Connect = () => () => void;

/** `open` gives no port on a server. `show` is told of the stack whenever history matches it. */
export function historyPlugin(
  options: AnyHistoryOptions,
  open: (store: Store) => Port | undefined,
  show?: (snapshot: Snapshot) => void,
): Plugin {
  const addresses = createAddresses(options);
  /** How to connect a stack. Each plugin has its own, since a stack may have two. */
  const createSlot = (): { connect?: Connect } => ({});

  return {
    find(store, initial, hydrating) {
      if (process.env.NODE_ENV !== 'production') checkOptions(options, store.config);
      const port = open(store);
      const url = port?.url() ?? (options.url && withoutOrigin(options.url));
      // A server sees neither the fragment nor the history state.
      const address = url ? addresses.read(hydrating || !port ? url.split('#')[0]! : url) : '/';
      const stored = hydrating ? undefined : readEntry(port?.read());
      const rendered = locate(options, store, initial, address, stored);

      function start(port: Port): Connect {
        const addressNow = () => addresses.read(port.url());
        const read = (found?: BrowserEntry) => locate(options, store, initial, addressNow(), found);

        // The entry is not the one that was rendered after hydration, and under a router that
        // renders a page before it pushes the page's entry.
        port.change();
        const found = readEntry(port.read());
        const isSame = found?.stack === rendered.entry?.stack && addressNow() === address;
        const located = isSame ? rendered : read(found);
        if (located.specs !== rendered.specs) restore(store, located.specs);
        return createLoop(store, port, { ...options, addresses }, located, read, show);
      }

      if (port) {
        // The loop is made once, and so keeps its state through StrictMode's second connection.
        let connectLoop: Connect | undefined;
        const connect = () => (connectLoop ??= start(port))();
        attached(store, createSlot).connect = hydrating ? () => afterHydration(connect) : connect;
      }
      extend(store, { addresses });
      return rendered.specs === initial ? undefined : rendered.specs;
    },

    connect: (stack) => attached(storeOf(stack), createSlot).connect?.(),
  };
}
