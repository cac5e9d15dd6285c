import {
  cancelPending,
  cutTo,
  extendTo,
  holdMotion,
  isOpening,
  newKey,
  pushAll,
  releaseMotion,
  snapshotOf,
  stacksInView,
  warnOnce,
  watchCalls,
} from '../../core/internal';
import type { Attempt, Snapshot, Store } from '../../core/internal';
import { setUnloadListener, undoAll } from '../../dom/undo';
import type { Keeper } from '../restoring/keeper';
import { readEntry, toStoredEntry, type BrowserEntry } from '../stored/browser-entry';
import { restore } from '../stored/restore';
import type { AppUrls } from '../urls';
import { createLag } from './lag';
import { stackIn, type Located } from './locate';
import { start, step } from './machine';
import { BURST_CALLS, MS_PER_CALL, RESERVED_CALLS, type Port } from './port';
import type { Command, Looked, Settings, SyncEvent, SyncState } from './states';

/** `history.go` says nothing when it goes nowhere. */
const TRAVERSAL_TIMEOUT_MS = 1000;
const RETRY_MS = 1000;
/**
 * How long the URL is left alone after `beforeunload`. If it changes while a server is still answering
 * a reload, Chromium loads the old URL, whose params then overrule the newer stored ones.
 */
const UNLOAD_MS = 3000;

interface Surroundings {
  /** Reads the browser's entry as a page load would. */
  read(found?: BrowserEntry): Located;
  /** Told of the stack whenever history matches it. */
  show(snapshot: Snapshot, at: number, isEarly: boolean): void;
  /** Told as the stack follows the browser, whose entry is then the stack's to name. */
  onFollow(): void;
  /** Told when the bar has an address that the user or the app has asked for. */
  onOpened(): void;
  urls: Pick<AppUrls, 'typed' | 'moves'>;
  keeper: Keeper;
}

export interface Loop {
  /** Returns its undo. */
  connect(): () => void;
  /** Brings history up to date at the end of the tick. */
  runSoon(): void;
  /** Writes now what is waiting for the rate limit, since the page is about to go. */
  flush(): void;
  /** The entry whose write is waiting for the rate limit. */
  unwritten(): BrowserEntry | undefined;
  /** The browser entry that last matched the stack. */
  entry(): BrowserEntry;
}

/**
 * Runs the machine for one stack: it turns what happens into events, and carries out the commands.
 * It is the only writer of history.
 */
export function createLoop(
  store: Store,
  port: Port,
  settings: Settings,
  first: Located,
  { read, show, onFollow, onOpened, urls, keeper }: Surroundings,
): Loop {
  let state: SyncState;
  /** The stores that the browser's last move asked, and their attempts as of then. */
  let asked: Store[] = [];
  let awaited: Attempt[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isConnected = false;
  let isQueued = false;
  let isRunning = false;
  /** This run is in the middle of a move, before React has drawn it. */
  let isEarly = false;
  /** The browser has refused an early write, and is not asked again in this tick. */
  let isRefused = false;
  /** The stack as it was last looked at. A run of writes changes nothing in it. */
  let seen: Snapshot | undefined;
  let hasMoved = () => false;
  let isFlushing = false;
  let isUnloading = false;
  const lag = createLag();

  /** Says whether that is all there is to do for now, as `perform` does. */
  function send(event: SyncEvent, instant?: boolean): boolean {
    const [next, ...commands] = step(state, event, settings);
    state = next;
    if (state.name !== 'travelling') clearTimeout(timer);
    if (commands.some(({ type }) => type !== 'write')) seen = undefined;
    // Chromium reads the entry for a reload before `pagehide`.
    if (port.origin) setUnloadListener(onUnload, commands[0]?.type === 'wait' && state.unwritten);
    return !commands.length || commands.some((command) => perform(command, instant));
  }

  function perform(command: Command, instant?: boolean): boolean | void {
    switch (command.type) {
      case 'abandon':
        return asked.forEach(cancelPending);
      case 'back':
        return waitFor(cutTo(store, command.keep, instant));
      case 'forward': {
        const entry = { ...readEntry(port.read())!, stack: command.stack };
        const address = settings.addresses.read(port.url());
        const stored = stackIn(settings, keeper, entry, address, true);
        // A stack that has been forgotten, as at a sign-out, still has an address to open.
        if (command.stack && !stored && entry.address) store.stack!.openUrl(port.url());
        return waitFor(extendTo(store, stored ?? [], instant));
      }
      case 'open': {
        const located = read(command.entry);
        // An address that is not the stack's is the business of whichever router put it there.
        if (located.lost) return;
        restore(store, located.specs, {
          action: 'reset',
          goesBack: true,
          instant,
          href: settings.addresses.hrefIn(port.url()),
        });
        if (!located.entry) onOpened();
        return begin(located);
      }
      case 'pushLink': {
        const link = read().specs.slice(-1);
        if (!link.length) return;
        send({ type: 'linked', link });
        pushAll(store, link);
        onOpened();
        return waitFor([store]);
      }
      case 'go':
        runAfter(TRAVERSAL_TIMEOUT_MS);
        return port.go(command.distance);
      case 'write': {
        const { entry, push, url } = command;
        if (isRefused || !port.write(toStoredEntry(entry), push, url)) {
          isRefused = isEarly;
          return runAfter(RETRY_MS);
        }
        if (urls.typed && url === urls.typed.url) urls.typed.isWritten = true;
        send({ type: 'written', entry });
        return;
      }
      case 'wait':
        return runAfter(MS_PER_CALL);
      case 'show':
        // A stack that has yet to mount will add its entries, and the address must end on the last.
        if (urls.typed) onOpened();
        if (isMounted(command.snapshot)) urls.typed = undefined;
        lag.isBehind = false;
        keeper.noteStored(state.matched.stack);
        show(command.snapshot, state.matched.at, isEarly);
        return true;
    }
    if (process.env.NODE_ENV !== 'production' && command.type === 'warn') {
      warnOnce('Two stacks share one place in history. Give each `browserHistory` its own `key`.');
    }
  }

  function begin(located: Located) {
    state = start(located, newKey());
    hasMoved = watchCalls(store);
    waitFor([store]);
  }

  /** Notes what the stores are asking about now: a call that the app makes later is not this move's. */
  function waitFor(stores: Store[]) {
    asked = stores;
    awaited = stores.flatMap(({ attempts }) => [...attempts]);
  }

  /**
   * The browser stays where it went while that move's data loads. For a leave guard it comes back
   * at once: the user may never answer, and another Back must not get past the question.
   */
  function isLoading({ attempts, asking }: Store): boolean {
    // A deep link that is refused gives way to `initial`, which may have to wait in its turn.
    return !asking.size && [...attempts].some((each) => awaited.includes(each) || isOpening(each));
  }

  const look = (): Looked => ({
    type: 'looked',
    change: port.change(),
    found: readEntry(port.read()),
    url: port.url(),
    anchor: port.anchor?.(),
    reach: port.reach(),
    allowance: isFlushing ? BURST_CALLS : port.allowance(),
    stamp: keeper.stamp(),
    snapshot: (seen ??= snapshotOf(store)),
    hasMoved: hasMoved(),
    isPending: asked.some(isLoading),
    typed: urls.typed,
    isEarly,
    isUnloading,
  });

  function run(drawn?: boolean) {
    if (isRunning) return;
    isRunning = true;
    try {
      while (isConnected && !send(look(), drawn));
    } finally {
      isRunning = false;
      seen = undefined;
      if (state.name !== 'travelling' && !isEarly) {
        release();
        lag.arrive();
      }
      isEarly = false;
    }
  }

  function onMove() {
    // A history in memory catches up as it is read.
    if (!isConnected || !port.origin) return;
    if (state.name === 'waiting') return onFollow();
    lag.isBehind = true;
    urls.moves = (urls.moves ?? 0) + 1;
    // Queued before React hears of the move, this usually comes before its render too.
    queueMicrotask(catchUp);
  }

  function catchUp() {
    if (isRunning || !lag.isBehind || state.name !== 'inStep') return;
    // A burst of moves is left to the end of the tick, where it takes fewer calls.
    if (port.allowance() <= RESERVED_CALLS) return;
    isEarly = true;
    run();
  }

  function runSoon() {
    if (isQueued || isRunning) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      run();
    });
  }

  function runAfter(ms: number): true {
    clearTimeout(timer);
    timer = setTimeout(() => {
      send({ type: 'gaveUp', isStuck: true });
      run();
    }, ms);
    return true;
  }

  // A traversal makes a router drop whatever page it is loading. So inside one, a move is not
  // `finished` until the browser has followed it, and the app can then navigate safely.
  const hold = () => settings.mode === 'state' && holdMotion(store, port);
  const release = () => store.holders.has(port) && releaseMotion(store, port);

  function onTyped() {
    onMove();
    runSoon();
  }

  Object.assign(urls, { onMove, catchUp, onTyped, onArrival: lag.onArrival });
  begin(first);

  function flush() {
    isFlushing = true;
    run();
    isFlushing = false;
  }

  function onUnload() {
    isUnloading = true;
    flush();
    isUnloading = false;
    // The page may stay after all, and its address must then catch up.
    runAfter(UNLOAD_MS);
  }

  function connect() {
    const undo = undoAll([
      store.on('start', hold),
      store.on('update', runSoon),
      port.listen(run),
      release,
    ]);
    isConnected = true;
    runSoon();
    return () => {
      isConnected = false;
      send({ type: 'gaveUp' });
      undo();
      lag.arrive();
    };
  }

  return { connect, runSoon, flush, entry: () => state.matched, unwritten: () => state.unwritten };
}

function isMounted(snapshot: Snapshot): boolean {
  const top = snapshot.at(-1);
  return !top || (!!top.instance && stacksInView(top).every(([, nested]) => isMounted(nested)));
}
