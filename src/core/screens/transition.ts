import { fail } from '../errors';
import type { Easing } from './easing';

/** What `element.animate` takes. A function is given the element as the transition starts. */
export type Keyframes = StaticKeyframes | ((element: HTMLElement) => StaticKeyframes);
export type StaticKeyframes = Keyframe[] | PropertyIndexedKeyframes;

/** Keyframes are written for a push. A pop plays them backwards, and a swipe scrubs them. */
export interface Transition {
  /** The upper screen: from away to in place. */
  front?: Keyframes;
  /** The screen beneath: from in place to covered. */
  behind?: Keyframes;
  /** The shade between the two. */
  backdrop?: Keyframes;
  /** Milliseconds. @default 350 */
  duration?: number;
  /** @default [0.32, 0.72, 0, 1] */
  easing?: Easing;
  /** Whether horizontal translations flip in right-to-left text. @default true */
  mirror?: boolean;
  /** What a pop plays backwards in place of this transition. */
  back?: Transition | BuiltInTransition;
}

export type BuiltInTransition = keyof typeof builtIns;

/** A transition with every option applied. `named` is what the app asked for. */
export interface ResolvedTransition extends Transition {
  named: string | Transition;
  duration: number;
  easing: Easing;
}

export const DEFAULT_DURATION_MS = 350;
export const DEFAULT_EASING: Easing = [0.32, 0.72, 0, 1];

export const slide = {
  front: { transform: ['translateX(100%)', 'translateX(0%)'] },
  behind: { transform: ['translateX(0%)', 'translateX(-30%)'] },
  backdrop: { opacity: [0, 1] },
} satisfies Transition;

export const fade = {
  front: { opacity: [0, 1] },
  duration: 220,
  easing: 'ease',
} satisfies Transition;

export const scale = {
  front: { opacity: [0, 1], transform: ['scale(0.9)', 'scale(1)'] },
  behind: { transform: ['scale(1)', 'scale(1.06)'] },
} satisfies Transition;

export const none: Transition = {};

export const builtIns = { slide, fade, scale, none };

export function findTransition(
  wanted: string | Transition,
  custom?: Record<string, Transition>,
): Transition {
  if (typeof wanted === 'object') return wanted;
  const known: Record<string, Transition> = { ...builtIns, ...custom };
  return Object.hasOwn(known, wanted)
    ? known[wanted]!
    : fail(
        'unknown-transition',
        `Unknown transition "${wanted}".`,
        process.env.NODE_ENV !== 'production' &&
          `Add it to \`transitions\`, or use one of: ${Object.keys(known).join(', ')}.`,
      );
}
