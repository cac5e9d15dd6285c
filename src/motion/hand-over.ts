import { isSpokenFor, velocityOf, type Drag, type Sample } from './drag';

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
  let isScrolling = false;
  let drag: Drag | undefined;
  let trail: Sample[] = [];

  const on = (type: 'move' | 'end' | 'cancel', listener: (event: TouchEvent) => void) =>
    surface.addEventListener(`touch${type}`, listener, { passive: true, signal });

  function finish(velocity?: number) {
    drag?.end(velocity);
    drag = undefined;
    isScrolling = false;
  }

  surface.addEventListener(
    'pointercancel',
    (event) => (isScrolling = isScrolled(event) && !isSpokenFor(event, surface)),
    { signal },
  );
  on('move', (event) => {
    if (!isScrolling || (!drag && isScrolled(event))) return;
    if (!drag) [drag, trail] = [begin(), []];
    const position = event.touches[0]!.clientY;
    trail.push([event.timeStamp, position]);
    drag.move(Math.max(position - trail[0]![1], 0));
  });
  on('end', ({ timeStamp }) => finish(drag && velocityOf(trail, timeStamp)));
  on('cancel', () => finish());
}
