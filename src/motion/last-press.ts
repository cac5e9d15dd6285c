export type Point = [x: number, y: number];

/** A navigation that comes later than this after a press was not caused by it. */
const PRESS_LIFETIME_MS = 5000;

let last: { time: number; point?: Point; target?: WeakRef<Element> } | undefined;

function note(event: Event | undefined): void {
  if (!(event instanceof UIEvent && event.target instanceof Element)) return;
  // A click from a keyboard or a screen reader has no `detail`, and no point of its own.
  const hasPoint = event instanceof MouseEvent && (event.type !== 'click' || event.detail > 0);
  last = hasPoint
    ? { time: event.timeStamp, point: [event.clientX, event.clientY] }
    : { time: event.timeStamp, target: new WeakRef(event.target) };
}

/** Starts to note presses, with the one being handled now. Further calls add no listeners. */
export function watchPresses(): void {
  if (typeof document === 'undefined') return;
  for (const type of ['pointerdown', 'click', 'keydown']) {
    document.addEventListener(type, note, { capture: true, passive: true });
  }
  note(window.event);
}

/** Where in the window the user just pressed. For a key, that is the middle of its element. */
export function lastPress(): Point | undefined {
  if (!last || performance.now() - last.time > PRESS_LIFETIME_MS) return;
  const box = last.target?.deref()?.getBoundingClientRect();
  return box?.width ? [box.x + box.width / 2, box.y + box.height / 2] : last.point;
}
