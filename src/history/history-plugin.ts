import { attached, extend, snapshotOf, storeOf } from '../core/internal';
import type { Plugin, Snapshot, Store } from '../core/internal';
import { afterHydration } from '../document/after-hydration';
import { undoAll } from '../dom/undo';
import { followAnchors } from './links';
import type { AnyHistoryOptions } from './options';
import { createPageViews } from './page-views';
import { readEntry, type BrowserEntry } from './stored/browser-entry';
import { restore } from './stored/restore';
import { locate } from './sync/locate';
import { createLoop } from './sync/loop';
import { withoutOrigin, type Port } from './sync/port';
import { createAddresses } from './url/addresses';
import { checkOptions } from './url/check-routes';
import { createUrls } from './urls';

/** Connects a stack to its history, and returns the undo. */
type Connect = () => () => void;

/** What a history that is the document's does for the page. */
export interface Page {
  connect(store: Store): () => void;
  /** The browser's entry at index `at` matches the stack. */
  onShown(store: Store, at: number): void;
  /** An address has been opened as it was given, perhaps with a fragment. */
  onOpened(): void;
}

/** `open` gives no port on a server. `setTitle` is told of the stack whenever history matches it. */
export function historyPlugin(
  options: AnyHistoryOptions,
  open: (store: Store) => Port | undefined,
  setTitle?: (snapshot: Snapshot) => string,
  page?: Page,
): Plugin {
  const addresses = createAddresses(options);
  /** How to connect a stack, and the URL that it opened on. Each plugin has its own, since a stack may have two. */
  const createSlot = (): { connect?: Connect; url?: string } => ({});

  return {
    find(store, initial, hydrating) {
      if (process.env.NODE_ENV !== 'production') checkOptions(options, store.config);
      const port = open(store);
      const slot = attached(store.original ?? store, createSlot);
      const whole = (slot.url ??= port?.url() ?? (withoutOrigin(options.url ?? '') || undefined));
      // A server sees neither the fragment nor the history state.
      const url = hydrating || !port ? whole?.split('#')[0] : whole;
      const address = url ? addresses.read(url) : '/';
      const stored = hydrating ? undefined : readEntry(port?.read());
      const rendered = locate(options, store, initial, address, stored);
      const urls = createUrls(options, addresses, store, port);
      urls.landing = url && addresses.hrefIn(url);

      function start(port: Port): Connect {
        const addressNow = () => addresses.read(port.url());
        const read = (found?: BrowserEntry) => locate(options, store, initial, addressNow(), found);

        // The entry is not the one that was rendered after hydration, and under a router that
        // renders a page before it pushes the page's entry.
        port.change();
        const found = readEntry(port.read());
        const isSame = found?.stack === rendered.entry?.stack && addressNow() === address;
        const located = isSame ? rendered : read(found);
        if (located.specs !== rendered.specs)
          restore(store, located.specs, { href: addresses.hrefIn(port.url()) });

        const views =
          options.onPageView && createPageViews(store, urls, options.onPageView, setTitle);
        const connectLoop = createLoop(store, port, { ...options, addresses }, located, {
          read,
          urls,
          onOpened: () => page?.onOpened(),
          onFollow: () => setTitle?.(snapshotOf(store)),
          show(snapshot, at, isEarly) {
            urls.landing = undefined;
            urls.written = urls.routed(snapshot);
            setTitle?.(snapshot);
            page?.onShown(store, at);
            if (!isEarly) views?.onWritten();
          },
        });
        return () => {
          const undo = undoAll([
            page?.connect(store),
            connectLoop(),
            views && store.on('update', views.onUpdate),
            options.links &&
              typeof document !== 'undefined' &&
              followAnchors(store, urls, !!port.origin),
          ]);
          views?.onUpdate();
          return () => {
            undo();
            urls.written = undefined;
            setTitle?.([]);
          };
        };
      }

      if (port) {
        // The loop is made once, and so keeps its state through StrictMode's second connection.
        let connectLoop: Connect | undefined;
        const connect = () => (connectLoop ??= start(port))();
        attached(store, createSlot).connect = hydrating ? () => afterHydration(connect) : connect;
      }
      extend(store, { urls });
      if (rendered.entry) extend(store, { isRestored: true });
      return rendered.specs === initial ? undefined : rendered.specs;
    },

    connect: (stack) => attached(storeOf(stack), createSlot).connect?.(),
  };
}
