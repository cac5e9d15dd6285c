import { isSpokenFor, swallow } from './press';

/** Movement up to this is still a tap. */
const SLOP_PX = 6;
/** The speed at release is measured over this much of the drag's end. */
const VELOCITY_WINDOW_MS = 100;

export interface Drag {
  /** Pixels along the axis since the press. */
  move(distance: number, time: number): void;
  /** Pixels per millisecond, or nothing if the browser took the gesture away. */
  end(velocity?: number): void;
}

export type Sample = [time: number, position: number];

/** Asked at a press. What it gives is asked once the drag has a direction, 1 or -1. */
export type DragStarter = (press: PointerEvent) => ((sign: number) => Drag | void) | void;

/** Presses that have become a drag. Inner surfaces hear of a press first, and so win it. */
const claimed = /* @__PURE__ */ new WeakSet<Event>();

/** Recognises one-finger drags along an axis, and keeps the browser's own gestures out of them. */
export function watchDrag(
  surface: HTMLElement,
  axis: 'X' | 'Y',
  onPress: DragStarter,
  signal: AbortSignal,
): void {
  let gesture: AbortController | undefined;
  let drag: Drag | void;
  let dragged = false;

  function finish(velocity?: number) {
    const ending = drag;
    gesture?.abort();
    gesture = drag = undefined;
    ending?.end(velocity);
  }

  function onPointerDown(press: PointerEvent) {
    dragged = false;
    // A second finger leaves the drag alone. A new first one means that its release was lost.
    if (!press.isPrimary || press.button) return;
    finish();
    const begin = onPress(press);
    if (!begin || isSpokenFor(press, surface)) return;

    gesture = new AbortController();
    const along = (event: PointerEvent, on = axis) => event[`client${on}`] - press[`client${on}`];
    const trail: Sample[] = [[press.timeStamp, 0]];

    const follow = (type: 'move' | 'up' | 'cancel', listener: (event: PointerEvent) => void) =>
      surface.ownerDocument.addEventListener(
        `pointer${type}`,
        (event) => event.pointerId === press.pointerId && listener(event),
        { capture: true, signal: gesture!.signal },
      );

    follow('move', (event) => {
      const distance = along(event);
      trail.push([event.timeStamp, distance]);
      if (!drag) {
        const across = Math.abs(along(event, axis === 'X' ? 'Y' : 'X'));
        if (Math.hypot(distance, across) < SLOP_PX) return;
        if (Math.abs(distance) > across && !claimed.has(press)) drag = begin(Math.sign(distance));
        if (!drag) return finish();
        claimed.add(press);
        dragged = true;
      }
      drag.move(distance, event.timeStamp);
    });
    follow('up', ({ timeStamp }) => finish(velocityOf(trail, timeStamp)));
    follow('cancel', () => finish());
    // A mouse would move focus, select text or drag a link before the drag has a direction.
    surface.addEventListener('mousedown', (event) => event.preventDefault(), gesture);
  }

  surface.addEventListener('pointerdown', onPointerDown, { signal });
  // Only this claims a touch from the browser's own swipe. iOS needs it there before the touch.
  surface.addEventListener(
    'touchmove',
    (event) => {
      // Content that has claimed it first, as a sortable list does, keeps it.
      if (event.defaultPrevented) finish();
      else if (drag && event.cancelable) event.preventDefault();
    },
    { passive: false, signal },
  );
  // A mouse that is let go where it was pressed would click.
  surface.addEventListener('click', (event) => dragged && event.detail && swallow(event), {
    capture: true,
    signal,
  });
  signal.addEventListener('abort', () => finish());
}

/** The speed at the end of a trail. A finger that rested before it let go has none. */
export function velocityOf(trail: Sample[], now: number): number {
  const recent = trail.findIndex(([time]) => now - time <= VELOCITY_WINDOW_MS);
  if (recent < 0) return 0;
  // Where events come slowly, the last two will do.
  const [since, from] = trail[Math.max(Math.min(recent, trail.length - 2), 0)]!;
  const [until, to] = trail.at(-1)!;
  return until > since ? (to - from) / (until - since) : 0;
}
