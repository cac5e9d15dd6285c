import type { Keyframes, ResolvedTransition } from '../core/internal';

/** One transition, or one swipe, between two screens of an outlet. */
export interface Shot {
  outlet: HTMLElement;
  /** The upper screen. */
  front: HTMLElement;
  behind: HTMLElement | undefined;
  back: boolean;
  transition: ResolvedTransition;
  /** Whether a finger drives it. */
  scrubbed: boolean;
  /** What moves, with keyframes written for a push. */
  parts: Map<HTMLElement, Keyframes | undefined>;
  /** What the transition waits for besides its parts. None may reject or hang. */
  waits: Promise<unknown>[];
  /** Aborts when another shot overtakes this one, or the outlet comes to rest. */
  signal: AbortSignal;
  /** Aborts only when the outlet comes to rest, however many shots that takes. */
  rest: AbortSignal;
}

/** Adds parts or waits to a shot before it plays. */
export type Extra = (shot: Shot) => void;

/** A transition may bring an extra of its own. */
export interface WithExtra {
  extra?: Extra;
}

/** Extras for every shot. A feature adds itself when it is first used, and so costs others nothing. */
export const extras = /* @__PURE__ */ new Set<Extra>();
