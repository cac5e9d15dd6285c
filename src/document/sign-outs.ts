// The time of the latest sign-out is in `localStorage`, where every tab and later page load finds it.
// A stack that was stored before that time is never restored.

/** The name of the item, and of the event by which the other stacks on this page hear of it. */
export const SIGNED_OUT = 'stackway:signed-out';

export function markSignOut(at: number): void {
  try {
    if (!(localStorage[SIGNED_OUT] > at)) localStorage[SIGNED_OUT] = at;
  } catch {
    // Storage is blocked, so only the stack that signed out remembers the time.
  }
  document.dispatchEvent(new Event(SIGNED_OUT));
}
