import { DEFAULT_DURATION_MS, DEFAULT_EASING } from '../../core/internal';
import type { Timing } from '../player';

const COMMIT_FRACTION = 0.45;
export const FLICK_PX_PER_MS = 0.35;
const SHORTEST_RELEASE_MS = 120;
/** The default easing starts at this many times its average speed. */
const EASING_START_SLOPE = 2.25;

/** A flick decides by its direction; a slow release, by how far the drag has come. */
export function commits(progress: number, velocity: number): boolean {
  return Math.abs(velocity) > FLICK_PX_PER_MS ? velocity > 0 : progress > COMMIT_FRACTION;
}

/** Timing that sets off at the finger's speed, to cover what is left in pixels. */
export function releaseTiming(remaining: number, velocity = 0): Timing {
  const matched = (EASING_START_SLOPE * remaining) / Math.max(velocity, 0) || 0;
  return {
    duration: clamp(matched, SHORTEST_RELEASE_MS, DEFAULT_DURATION_MS),
    easing: DEFAULT_EASING,
  };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
