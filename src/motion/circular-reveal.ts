import type { Transition } from '../core/internal';
import { clamp } from './gestures/release';
import { listKeyframes } from './keyframes';
import { lastPress, watchPresses, type Point } from './last-press';
import type { Playback, WithExtra } from './playback';

/** 100% is the diagonal over √2, so this just reaches the corners. */
const OPEN_PERCENT = 71;
/** A browser may leave out the position when it writes a centred circle. */
const CENTRED = /^circle\(([\d.]+)%(?: at 50% 50%)?\)$/;
const MIDDLE: Point = [0.5, 0.5];

/** Where each screen opened from, as fractions of its size. It closes to the same place. */
const origins = /* @__PURE__ */ new WeakMap<HTMLElement, Point>();

/** Opens a screen in a circle that grows from where the user pressed. */
export function circularReveal(): Omit<Transition, 'front'> & { front: { clipPath: string[] } } {
  watchPresses();
  return {
    front: { clipPath: [0, OPEN_PERCENT].map((percent) => `circle(${percent}% at 50% 50%)`) },
    backdrop: { opacity: [0, 1] },
    duration: 450,
    easing: 'cubic-bezier(0.4, 0, 0.2, 1)',
    ...({ extra: aim } as WithExtra),
  };
}

/** Moves the circle's centre to the press, and leaves alone whatever an extension has added. */
function aim({ front, back, parts }: Playback): void {
  if (!origins.has(front)) origins.set(front, (!back && pressWithin(front)) || MIDDLE);
  const [x, y] = origins.get(front)!;
  const { offsetWidth: width, offsetHeight: height } = front;
  const toFarCorner = Math.hypot(Math.max(x, 1 - x) * width, Math.max(y, 1 - y) * height);
  const circle = (radius: number) => `circle(${Math.ceil(radius)}px at ${x * 100}% ${y * 100}%)`;

  parts.set(
    front,
    listKeyframes(parts.get(front) ?? [], front).map((keyframe) => {
      const percent = CENTRED.exec(String(keyframe.clipPath))?.[1];
      if (!percent) return keyframe;
      return { ...keyframe, clipPath: circle((Number(percent) / OPEN_PERCENT) * toFarCorner) };
    }),
  );
}

function pressWithin(element: HTMLElement): Point | undefined {
  const press = lastPress();
  const { x, y, width, height } = element.getBoundingClientRect();
  if (!press || !width || !height) return;
  return [clamp((press[0] - x) / width, 0, 1), clamp((press[1] - y) / height, 0, 1)];
}
