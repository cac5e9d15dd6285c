import { velocityOf, type Drag, type Sample } from './drag';
import { isSpokenFor } from './press';

/**
 * Turns a scroll into a downward drag when it reaches the top with the finger still down. Pointer
 * events end as soon as the browser scrolls, so this follows touch events.
 */
export function watchScrollEnd(
  surface: HTMLElement,
  isScrolled: (touch: Event) => boolean,
  begin: () => Drag,
  signal: AbortSignal,
): void {
  /** The browser has taken the touch. It may be for a sideways scroll, which hands nothing over. */
  let isTaken = false;
  let wasScrolled = false;
  let drag: Drag | undefined;
  let trail: Sample[] = [];

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) {
    surface.addEventListener(type, listener, { passive: true, signal });
  }

  function finish(velocity?: number) {
    drag?.end(velocity);
    drag = undefined;
    isTaken = false;
    trail = [];
  }

  on('touchstart', (event) => {
    finish();
    wasScrolled = isScrolled(event);
  });
  on('pointercancel', (event) => (isTaken = !isSpokenFor(event, surface)));
  on('touchmove', (event) => {
    if (!isTaken) return;
    if (!drag && isScrolled(event)) wasScrolled = true;
    else if (wasScrolled) {
      const position = event.touches[0]!.clientY;
      trail.push([event.timeStamp, position]);
      (drag ??= begin()).move(Math.max(position - trail[0]![1], 0), event.timeStamp);
    }
  });
  on('touchend', ({ timeStamp }) => finish(velocityOf(trail, timeStamp)));
  on('touchcancel', () => finish());
}
