import { fail } from '../errors';
import type { Store } from '../store/model';
import { outermost, stacksIn } from '../tree/tree';

/** Leaves for another site with no prompt, having told the plugins to keep the stack for the return. */
export function leaveFor(store: Store, url: string | URL): void {
  // An anchor reads a URL as the browser will, and does not throw for a broken one.
  const { href } = Object.assign(document.createElement('a'), { href: url || 'about:' });
  if (!/^https?:\/\/[^/]/.test(href)) {
    fail('invalid-option', `Bad URL for \`leaveFor\`. Use an http or https address.`);
  }
  for (const each of stacksIn(outermost(store))) each.emit('leave', undefined);
  // A capturing listener runs first, and so silences the app's own prompts as well as leave guards'.
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), {
    capture: true,
    once: true,
  });
  location.assign(href);
}
