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
  warnOnce,
} from '../../core/internal';
import type { Attempt, Snapshot, Store } from '../../core/internal';
import { commonSteps, readEntry, toStoredEntry, type BrowserEntry } from '../stored/browser-entry';
import { restore } from '../stored/restore';
import { load } from '../stored/stack-text';
import type { Located } from './locate';
import { step, UNOPENED } from './machine';
import { MS_PER_CALL, type Port } from './port';
import { stepKeys, type Command, type Settings, type SyncEvent } from './states';

/** `history.go` says nothing when it goes nowhere. */
const TRAVERSAL_TIMEOUT_MS = 1000;
const RETRY_MS = 1000;

/**
 * Runs the machine for one stack: it turns what happens into events, and carries out the commands.
 * It is the only writer of history. `read` reads the browser's entry as a page load would. Gives
 * a function that connects it and returns the undo.
 */
export function createLoop(
  store: Store,
  port: Port,
  settings: Settings,
  first: Located,
  read: (found?: BrowserEntry) => Located,
  show?: (snapshot: Snapshot) => void,
): () => () => void {
  let state = UNOPENED;
  /** The stores that the browser's last move asked, and their attempts as of then. */
  let asked: Store[] = [];
  let awaited: Attempt[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isConnected = false;
  let isQueued = false;
  let isRunning = false;

  /** Says whether a call to the browser has taken, so that there may be more to do. */
  function send(event: SyncEvent, instant?: boolean): boolean {
    const [next, ...commands] = step(state, event, settings);
    state = next;
    return commands.map((command) => perform(command, instant)).includes(true);
  }

  function perform(command: Command, instant?: boolean): boolean | void {
    switch (command.type) {
      case 'abandon':
        return asked.forEach(cancelPending);
      case 'traverse':
        return waitFor(traverse(store, command, settings, instant));
      case 'open': {
        const located = read(command.found);
        // An address that is not the stack's is the business of whichever router put it there.
        if (located.lost || settings.addresses.read(port.url()) === undefined) return;
        restore(store, located.specs, { action: 'reset', instant });
        return begin(located);
      }
      case 'pushLink': {
        const link = read().specs.slice(-1);
        if (!link.length) return;
        send({ type: 'linked', link });
        pushAll(store, link);
        return waitFor([store]);
      }
      case 'go':
        runAfter(TRAVERSAL_TIMEOUT_MS);
        port.go(command.distance);
        return true;
      case 'write': {
        const { entry, push, url } = command;
        if (!port.write(toStoredEntry(entry), push, url)) return runAfter(RETRY_MS);
        send({ type: 'written', entry });
        return true;
      }
      case 'wait':
        return runAfter(MS_PER_CALL);
      case 'show':
        return show?.(command.snapshot);
      case 'warn':
        if (process.env.NODE_ENV !== 'production') {
          warnOnce(
            'Two stacks share one place in history. Give each `browserHistory` its own `key`.',
          );
        }
    }
  }

  function begin(located: Located) {
    send({ type: 'opened', located, owner: newKey() });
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

  /** Says whether to go round again. */
  function turn(drawn?: boolean): boolean {
    const change = port.change();
    send({ type: 'looked', change, found: readEntry(port.read()), url: port.url() }, drawn);
    if (!isConnected || state.name === 'travelling') return false;

    if (state.name === 'waiting') {
      if (asked.some(isLoading)) return false;
      waitFor([]);
      send({ type: 'answered', snapshot: snapshotOf(store) });
      return true;
    }
    clearTimeout(timer);
    const snapshot = snapshotOf(store);
    return send({ type: 'compare', snapshot, reach: port.reach(), allowance: port.allowance() });
  }

  function run(drawn?: boolean) {
    if (isRunning || !isConnected) return;
    isRunning = true;
    try {
      while (turn(drawn));
    } finally {
      isRunning = false;
      if (state.name !== 'travelling') release();
    }
  }

  function runSoon() {
    if (isQueued || isRunning) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      run();
    });
  }

  function runAfter(ms: number) {
    timer = setTimeout(() => {
      send({ type: 'timeout' });
      run();
    }, ms);
  }

  // A traversal makes a router drop whatever page it is loading. So inside one, a move is not
  // `finished` until the browser has followed it, and the app can then navigate safely.
  const hold = () => settings.mode === 'state' && holdMotion(store, port);
  const release = () => store.holders.has(port) && releaseMotion(store, port);

  begin(first);
  return () => {
    const undos = [store.on('start', hold), store.on('update', runSoon), port.listen(run), release];
    isConnected = true;
    runSoon();
    return () => {
      isConnected = false;
      send({ type: 'disconnected' });
      clearTimeout(timer);
      undos.forEach((undo) => undo());
      show?.([]);
    };
  };
}

function traverse(
  store: Store,
  { entry, distance }: Command & { type: 'traverse' },
  settings: Settings,
  instant?: boolean,
): Store[] {
  const steps = stepKeys(snapshotOf(store), settings);
  const kept = commonSteps(entry.steps, steps);
  // Several steps can share an entry, and Back still takes only one of them at a time.
  return distance > 0
    ? extendTo(store, (kept === steps.length && load(entry.stack)) || [], instant)
    : cutTo(store, Math.max(kept, steps.length + distance), instant);
}
