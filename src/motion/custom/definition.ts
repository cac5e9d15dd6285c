import type { BuiltInTransition, Easing, Keyframes, Transition } from '../../core/internal';
import type { Extra, WithExtra } from '../playback';

export const PARTS = ['front', 'behind', 'backdrop'] as const;
export type Part = (typeof PARTS)[number];

export interface PropertyTiming {
  /** Milliseconds. @default all that is left after the delay */
  duration?: number;
  /** Milliseconds. @default 0 */
  delay?: number;
  /** @default the transition's */
  easing?: Easing;
}

/** By CSS property, spelled as in the keyframes. */
export type PartTiming = Record<string, PropertyTiming>;

export interface TransitionContext {
  /** The screen that was on top. */
  from: HTMLElement;
  /** The screen that is now on top. */
  to: HTMLElement;
  /** An empty layer over both, which is removed with its content when the transition ends. */
  overlay: HTMLElement;
  direction: 'forward' | 'back';
  /** Aborts when the transition ends, is overtaken or times out. */
  signal: AbortSignal;
}

export interface TransitionDefinition extends Pick<Transition, 'duration' | 'easing' | 'mirror'> {
  /** What to start from. Keyframes written as objects are merged by property. */
  extends?: Transition | BuiltInTransition;
  /** The upper screen: from away to in place. `null` drops what was inherited. */
  front?: Keyframes | null;
  /** The screen beneath: from in place to covered. */
  behind?: Keyframes | null;
  /** The shade between the two. */
  backdrop?: Keyframes | null;
  /** A duration, delay and easing for single properties: `{ front: { opacity: { delay: 80 } } }`. */
  timing?: Partial<Record<Part, PartTiming>>;
  /** What a pop plays backwards in place of this one, or `'none'`. @default this transition */
  back?: TransitionDefinition | BuiltInTransition;
  /** Runs first, with `from` on top. The transition waits for what it returns. */
  leave?: (context: TransitionContext) => unknown;
  /** Runs after `leave`, with `to` on top. The transition waits for what it returns. */
  enter?: (context: TransitionContext) => unknown;
  /** Milliseconds that `leave` and `enter` may take together. @default 5000 */
  timeout?: number;
}

/** What `defineTransition` gives. Its keyframes stay as they were written. */
export interface DefinedTransition
  extends
    Transition,
    WithExtra,
    Pick<TransitionDefinition, 'timing' | 'leave' | 'enter' | 'timeout'> {
  /** The duration that `timing` was written for. Any other stretches it. */
  writtenFor?: number;
  /** The extra of the preset that it extends. */
  presetExtra?: Extra;
  /** During a playback whose easing has moved into its keyframes, that easing. */
  keyframeEasing?: string;
}
