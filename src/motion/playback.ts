import type { Attachable, Keyframes, ResolvedTransition } from '../core/internal';

/** One transition, or one swipe, between two screens of an outlet. */
export interface Playback {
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
  /** Aborts when another playback overtakes this one, or the outlet comes to rest. */
  signal: AbortSignal;
  run: Run;
}

/** All the playbacks from when an outlet starts to move until it is next at rest. */
export interface Run extends Attachable {
  /** Aborts when the outlet comes to rest. */
  signal: AbortSignal;
}

/** Adds parts or waits to a playback before it plays. */
export type Extra = (playback: Playback) => void;

/** A transition may bring an extra of its own. */
export interface WithExtra {
  extra?: Extra;
}

/** Extras for every playback. A feature adds itself on first use, and so costs others nothing. */
export const extras = /* @__PURE__ */ new Set<Extra>();
