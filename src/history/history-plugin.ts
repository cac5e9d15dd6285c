import { attached, extend, snapshotOf, storeOf } from '../core/internal';
import type { Plugin, Snapshot, Store } from '../core/internal';
import { afterHydration } from '../document/after-hydration';
import { watchSecrets } from '../document/secrets';
import { undoAll, type Undo } from '../dom/undo';
import { followAnchors } from './links';
import type { AnyHistoryOptions, UserOption } from './options';
import { createPageViews } from './page-views';
import { createKeeper, type Keeper } from './restoring/keeper';
import type { Notes } from './notes';
import { readEntry, type BrowserEntry } from './stored/browser-entry';
import { restore } from './stored/restore';
import { locate } from './sync/locate';
import { createLoop, type Loop } from './sync/loop';
import { withoutOrigin, type Port } from './sync/port';
import { createAddresses } from './url/addresses';
import { checkOptions } from './url/check-routes';
import { createUrls } from './urls';

/** Connects a stack to its history, and returns the undo. */
type Connect = () => () => void;

/** What a history that is the document's does for the page. */
export interface Page {
  connect(store: Store, port: Port, loop: Loop, keeper: Keeper): Undo;
  /** The entry to restore, given the one that the browser is on. */
  entryFor(store: Store, found: BrowserEntry | undefined): BrowserEntry | undefined;
  /** The browser's entry at index `at` matches the stack. */
  onShown(store: Store, at: number): void;
  /** An address has been opened as it was given, perhaps with a fragment. */
  onOpened(): void;
}

/** What a plugin's history is made of: the browser's, or one in memory. */
export interface Backing {
  /** Gives no port on a server. */
  open(store: Store): Port | undefined;
  notes: Notes;
  /** Told of the stack whenever history matches it. */
  setTitle?: (snapshot: Snapshot) => string;
  page?: Page;
}

export function historyPlugin(options: AnyHistoryOptions, backing: Backing): Plugin & UserOption {
  const { open, notes, setTitle, page } = backing;
  const addresses = createAddresses(options);
  /** How to connect a stack, and the URL that it opened on. Each plugin has its own, since a stack may have two. */
  const createSlot = (): { connect?: Connect; url?: string } => ({});
  watchSecrets();

  return {
    user: options.user,

    find(store, initial, hydrating) {
      if (process.env.NODE_ENV !== 'production') checkOptions(options, store.config);
      const port = open(store);
      const keeper = port && createKeeper(store, notes, this);
      const slot = attached(store.original ?? store, createSlot);
      const whole = (slot.url ??= port?.url() ?? (withoutOrigin(options.url ?? '') || undefined));
      // A server sees neither the fragment nor the history state.
      const url = hydrating || !port ? whole?.split('#')[0] : whole;
      const address = url ? addresses.read(url) : '/';

      function storedEntry() {
        const found = readEntry(port!.read());
        return page ? page.entryFor(store, found) : found;
      }
      const stored = keeper && !hydrating && !keeper.isWaiting ? storedEntry() : undefined;
      const rendered = locate(options, store, keeper, address, stored);
      const urls = createUrls(options, addresses, store, port);
      urls.landing = url && addresses.hrefIn(url);
      // It is made once, and so keeps its state through StrictMode's second connection.
      let loop: Loop | undefined;
      const views =
        options.onPageView && createPageViews(store, urls, options.onPageView, setTitle);

      function start(port: Port, keeper: Keeper): Loop {
        const addressNow = () => addresses.read(port.url());
        const read = (found?: BrowserEntry) => locate(options, store, keeper, addressNow(), found);

        // The entry is not the one that was rendered after hydration, and under a router that
        // renders a page before it pushes the page's entry.
        port.change();
        const found = storedEntry();
        const isSame = found?.stack === stored?.stack && addressNow() === address;
        const located = isSame ? rendered : read(found);
        if (located.specs !== rendered.specs)
          restore(store, located.specs, { href: addresses.hrefIn(port.url()) });

        return createLoop(store, port, { ...options, addresses }, located, {
          read,
          urls,
          keeper,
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
      }

      function follow(port: Port, keeper: Keeper): Undo {
        loop ??= start(port, keeper);
        const undo = undoAll([
          page?.connect(store, port, loop, keeper),
          loop.connect(),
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
      }

      if (port && keeper) {
        const connect = () =>
          keeper.connect(
            () => follow(port, keeper),
            () => loop?.runSoon(),
          );
        attached(store, createSlot).connect = hydrating ? () => afterHydration(connect) : connect;
      }
      extend(store, { urls });
      if (rendered.entry) extend(store, { isRestored: true });
      return rendered.specs === initial ? undefined : rendered.specs;
    },

    connect: (stack) => attached(storeOf(stack), createSlot).connect?.(),
  };
}
