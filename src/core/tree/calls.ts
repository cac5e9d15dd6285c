import type { Store } from '../store/model';
import { outermost, stacksAround } from './tree';

// What the stacks of one tree share: the order of their calls, React's commits, and their history.

/** Notes a call that may move the app. The function that it gives says whether another has come. */
export function noteCall(store: Store): () => boolean {
  outermost(store).calls++;
  return watchCalls(store);
}

export function watchCalls(store: Store): () => boolean {
  const root = outermost(store);
  const { calls } = root;
  return () => root.calls !== calls;
}

/** Calls back once React has rendered what has been set so far, or with no React at once. */
export function afterRender(store: Store, callback: () => void): void {
  const wait = outermost(store).extensions.afterRender;
  if (wait) wait(callback);
  else callback();
}

/** The history plugin's view of the nearest stack that has one. */
export function urlsAround(store: Store) {
  return stacksAround(store).find(({ extensions }) => extensions.urls)?.extensions.urls;
}

/** Calls a listener of the app's, once the address and the title are those of the stack. */
export function tell<T>(store: Store, listener: ((value: T) => void) | undefined, value: T): void {
  if (!listener) return;
  urlsAround(store)?.catchUp?.();
  listener(value);
}
