import { attached, perObject, screensAround, type Store } from '../../core/internal';

const createCallbacks = () => new Set<() => void>();

/** One listener serves all of a stack's screens. A callback goes when its screen does. */
const listenOnce = /* @__PURE__ */ perObject((store: Store) =>
  store.on('commit', ({ finished }) => {
    for (const screen of finished) attached(screen, createCallbacks).forEach((each) => each());
  }),
);

/**
 * Calls back when a screen that a stack is nested in finishes. That may be after the stack has
 * unmounted, if the user went back during a save.
 */
export function whenHostFinishes(store: Store, callback: () => void): void {
  for (const screen of screensAround(store.parent)) {
    attached(screen, createCallbacks).add(callback);
    listenOnce(screen.store);
  }
}
