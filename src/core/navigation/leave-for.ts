import { fail } from '../errors';
import type { Store } from '../store/model';
import { outermost, stacksIn } from '../tree/tree';

let isLeaving = false;

/** A `beforeunload` listener that has the browser ask "Leave site?", unless `leaveFor` is leaving. */
export function askBeforeUnload(event: Event): void {
  if (!isLeaving) event.preventDefault();
}

/** Leaves for another site with no prompt, having told the plugins to keep the stack for the return. */
export function leaveFor(store: Store, url: string | URL): void {
  // An anchor reads a URL as the browser will, and does not throw for a broken one.
  const { href } = Object.assign(document.createElement('a'), { href: url || 'about:' });
  if (!/^https?:\/\/[^/]/.test(href)) {
    fail(
      'invalid-option',
      'Bad URL for `leaveFor`.',
      process.env.NODE_ENV !== 'production' && 'Use an http or https address.',
    );
  }
  for (const each of stacksIn(outermost(store))) each.emit('leave', undefined);
  isLeaving = true;
  // It runs after the listeners that would ask. The page may stay, or return from the back/forward cache.
  addEventListener('beforeunload', () => (isLeaving = false), { once: true });
  location.assign(href);
}
