import { spring as simulate } from 'framer-motion';
import { fail } from '../core/internal';
import { linearThrough } from './keyframes';

/** Give either `duration` and `bounce`, or the physical constants. */
export interface SpringOptions {
  /** Milliseconds until it is still. @default 600 */
  duration?: number;
  /** From 0, no overshoot, to 1. @default 0.25 */
  bounce?: number;
  /** @default 100 */
  stiffness?: number;
  /** @default 10 */
  damping?: number;
  /** @default 1 */
  mass?: number;
}

const DEFAULT_DURATION_MS = 600;
const DEFAULT_BOUNCE = 0.25;
const SAMPLE_MS = 10;
const LONGEST_MS = 10_000;
/** The simulation stops within half a unit of its end, so this is about a screen, in pixels. */
const DISTANCE = 1000;

/** A spring as a duration and a `linear()` easing, which the compositor can play by itself. */
export function spring(options: SpringOptions = {}): { duration: number; easing: string } {
  const simulation = simulate({ keyframes: [0, DISTANCE], ...settingsOf(options) });
  const points: number[] = [];
  for (let time = 0; time <= LONGEST_MS; time += SAMPLE_MS) {
    const { value, done } = simulation.next(time);
    if (done) return { duration: time, easing: linearThrough([...points, 1]) };
    points.push(value / DISTANCE);
  }
  return fail(
    'invalid-option',
    `This spring still moves after ${LONGEST_MS} ms. Give it more damping or stiffness.`,
  );
}

function settingsOf({ duration, bounce, stiffness, damping, mass }: SpringOptions) {
  for (const [name, value] of Object.entries({ duration, stiffness, damping, mass })) {
    if (value !== undefined && !(Number.isFinite(value) && value > 0)) {
      fail('invalid-option', `Bad spring ${name} ${value}. Use a number above 0.`);
    }
  }
  if (duration && duration > LONGEST_MS) {
    fail('invalid-option', `Bad spring duration ${duration}. Use at most ${LONGEST_MS} ms.`);
  }
  if (bounce !== undefined && !(bounce >= 0 && bounce <= 1)) {
    fail('invalid-option', `Bad spring bounce ${bounce}. Use a number from 0 to 1.`);
  }
  if ((stiffness ?? damping ?? mass) === undefined) {
    return { duration: duration ?? DEFAULT_DURATION_MS, bounce: bounce ?? DEFAULT_BOUNCE };
  }
  if ((duration ?? bounce) !== undefined) {
    fail(
      'invalid-option',
      'A spring got both kinds of option. Give duration and bounce, or stiffness, damping and mass.',
    );
  }
  return { stiffness: stiffness ?? 100, damping: damping ?? 10, mass: mass ?? 1 };
}
