import type { Store } from '../../core/internal';
import { swallow } from '../../motion/gestures/press';

/** Two taps this close together are one double tap. */
const NEAR_PX = 24;

type Point = { x: number; y: number };

export const isNear = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y) < NEAR_PX;

/** Keeps the second half of a double tap from landing on the screen that the first half brought. */
export function ignoreSecondTap(outlet: HTMLElement, store: Store, signal: AbortSignal): void {
  let first: { x: number; y: number; top?: string } | undefined;

  function onTap(event: MouseEvent) {
    const { x, y, detail, isTrusted } = event;
    const top = store.at(-1)?.entry.id;
    // Keyboards give no `detail`, and iOS never counts past 1.
    const isSecond = detail === 2 || (detail > 0 && store.state.phase === 'popping');
    const isAgain = first && first.top !== top && isNear(event, first);
    if (event.type === 'click') first = { x, y, top };
    if (isTrusted && isSecond && isAgain) swallow(event);
  }

  // Its `mousedown` would take focus from where the navigation put it.
  for (const type of ['mousedown', 'click'] as const) {
    outlet.addEventListener(type, onTap, { capture: true, signal });
  }
}
