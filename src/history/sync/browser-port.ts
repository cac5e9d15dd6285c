import type { Store } from '../../core/internal';
import { isAnchor } from '../../document/fragment';
import { listen, undoAll } from '../../dom/undo';
import { quietly } from '../misfit';
import { navigationApi } from '../navigation-api';
import { oldRootIn } from '../stored/old-key';
import { nameFor } from '../stored/origin';
import { BURST_CALLS, MS_PER_CALL, type Port } from './port';
import { createScrollMode } from './scroll-mode';
import { createTraveller } from './traveller';

/** The counters by which React Router and TanStack Router measure a traversal. */
const INDEX_KEYS = ['idx', '__TSR_index'];

type State = Record<string, unknown> & { stackway?: Record<string, unknown> };

export function createBrowserPort(store: Store, plainKey: string): Port {
  const key = nameFor(plainKey, store);
  const navigation = navigationApi();
  const state = () => history.state as State | null;
  const url = () => location.pathname + location.search + location.hash;
  /** Releases before 0.2.0 stored a stack under the plain key, whatever its `initial`. */
  function oldEntry() {
    const found = state()?.stackway?.[plainKey];
    return key !== plainKey && oldRootIn(Object(found).stack) && found;
  }
  const look = () => ({
    slot: navigation?.currentEntry?.key ?? history.length + url(),
    path: location.pathname,
    query: location.search,
  });

  let last = look();
  /** An anchor's entry has no state, so it takes that of the entry before it. */
  let lastState = state();
  let isWriting = false;
  const traveller = createTraveller(navigation, () => look().slot + url());
  const scrollMode = createScrollMode();
  let paidUntil = 0;
  const spend = () => (paidUntil = Math.max(paidUntil, performance.now()) + MS_PER_CALL);

  return {
    origin: `${location.protocol}//${location.host}`,
    url,
    resolve,
    anchor: () => (!state() && isAnchor(location.hash) ? location.hash : undefined),
    read: () => state()?.stackway?.[key] ?? oldEntry(),

    write(data, push, address) {
      const previous = state();
      const next: State = { ...(previous ?? lastState) };
      next.stackway = { ...next.stackway, [key]: data };
      if (oldEntry()) delete next.stackway[plainKey];
      for (const index of push || !previous ? INDEX_KEYS : []) {
        if (typeof next[index] === 'number') next[index]++;
      }
      const target = address && resolve(address);

      spend();
      isWriting = true;
      if (push) scrollMode.onLeave();
      quietly(() => {
        // Next.js takes a state with `__NA` for its own, and would miss the new URL. It puts the
        // mark back itself once it has started, and reloads on an entry that lacks it.
        const { __NA, ...unmarked } = next;
        history[push ? 'pushState' : 'replaceState'](target ? unmarked : next, '', target);
        if (__NA && !state()?.__NA) history.replaceState(next, '');
      });
      if (push) scrollMode.onPush();
      isWriting = false;
      last = look();
      lastState = state();
      // Past its limit, a browser may also drop the call in silence.
      return lastState !== previous;
    },

    go(distance) {
      spend();
      scrollMode.onLeave();
      traveller.go(distance);
    },

    reach() {
      const index = navigation?.currentEntry?.index ?? Infinity;
      const behind = navigation?.entries().slice(0, index).reverse() ?? [];
      const foreign = behind.findIndex(({ sameDocument }) => !sameDocument);
      return Math.min(history.length - 1, foreign < 0 ? index : foreign);
    },

    allowance: () => BURST_CALLS - Math.max(paidUntil - performance.now(), 0) / MS_PER_CALL,

    change() {
      const { slot, path, query } = last;
      traveller.noteFrames();
      last = look();
      lastState = state() ?? lastState;
      if (path !== last.path) return 'page';
      if (slot === last.slot) return;
      return state() || query !== last.query || navigation?.canGoForward ? 'entry' : 'fragment';
    },

    listen(listener) {
      const onPop = (event: PopStateEvent) => {
        scrollMode.onArrive();
        listener(event.hasUAVisualTransition);
      };
      // Another router's push or replace. Later, since it may be in the middle of a render.
      const onWrite = (event: Event & { navigationType?: string }) => {
        if (!isWriting && event.navigationType !== 'traverse') queueMicrotask(listener);
      };
      return undoAll([
        listen(window, 'popstate', onPop, { capture: true }),
        listen(window, 'focusin', traveller.noteFocus, { capture: true }),
        navigation && listen(navigation, 'currententrychange', onWrite),
      ]);
    },
  };
}

/** The whole URL, where `<base>` would lead a relative one elsewhere. */
function resolve(href: string): string {
  const [meant, read] = [location.href, document.baseURI].map((base) =>
    quietly(() => new URL(href, base).href),
  );
  return meant && meant !== read ? meant : href;
}
