import { fade, report, type Keyframes, type ResolvedTransition } from '../core/internal';
import { canAnimate, isRtl, prefersReducedMotion } from './environment';
import { mirrored, reversed, toFrames } from './keyframes';
import { createMorph, type Size } from './morph';
import { createPlayer } from './player';
import { addShades } from './shade';
import { extras, type Shot, type WithExtra } from './shot';

const REDUCED_DURATION_MS = 150;

export interface Cast extends Pick<Shot, 'front' | 'behind' | 'back' | 'transition'> {
  /** Screens, still in view from an earlier shot, that must leave along with `front`. */
  along?: HTMLElement[];
  /** The outlet's size before the screens changed. */
  size?: Size;
  /** How much further down the page scrolls for the screen that is arriving, in pixels. */
  shift?: number;
}

export type Stage = ReturnType<typeof createStage>;

/** Moves the screens of one outlet. */
export function createStage(outlet: HTMLElement) {
  const player = createPlayer();
  const morph = createMorph(outlet);
  let take: AbortController | undefined;
  let run: AbortController | undefined;

  function compose({ along = [], ...cast }: Cast, scrubbed: boolean) {
    const still = prefersReducedMotion();
    const transition = still ? calmed(cast.transition) : cast.transition;
    const parts = new Map<HTMLElement, Keyframes | undefined>();
    for (const screen of [cast.front, ...along]) parts.set(screen, transition.front);
    if (cast.behind) parts.set(cast.behind, transition.behind);

    const shot: Shot = {
      ...cast,
      outlet,
      transition,
      scrubbed,
      parts,
      waits: [],
      signal: take!.signal,
      rest: (run ??= new AbortController()).signal,
    };
    addShades(shot, along);
    (transition as WithExtra).extra?.(shot);
    if (!still) extras.forEach((extra) => extra(shot));

    const flips = transition.mirror !== false && isRtl(outlet);
    const tracks = [...parts].map(([element, keyframes = []]) => {
      const written = toFrames(keyframes, element);
      const frames = flips ? mirrored(written) : written;
      return [element, cast.back ? reversed(frames) : frames] as const;
    });
    return { shot, tracks, still };
  }

  function overtake() {
    take?.abort();
    // A screen that has dropped out of view must not keep the outlet waiting.
    player.clear('[data-hidden]');
    return (take = new AbortController()).signal;
  }

  return {
    /** Calls `done` when all is still, unless a later shot has taken over. */
    play(cast: Cast, done: () => void) {
      const signal = overtake();
      if (!canAnimate() || !(cast.transition.duration > 0)) {
        morph.clear();
        return done();
      }
      try {
        const { shot, tracks, still } = composeAround(cast);
        for (const [element, frames] of tracks) player.play(element, frames, shot.transition);
        void Promise.all([player.settled(), !still && morph.settled(), ...shot.waits]).then(
          () => signal.aborted || done(),
        );
      } catch (error) {
        // Bad keyframes cost the animation, and not the navigation.
        report(error);
        done();
      }
    },

    /** Gives a function that shows the transition at a point from 0 to 1. */
    scrub(cast: Cast) {
      overtake();
      let seekers: ((progress: number) => void)[] = [];
      try {
        if (canAnimate()) {
          morph.offset(cast.behind, -(cast.shift ?? 0));
          seekers = compose(cast, true).tracks.map((track) => player.scrub(...track));
        }
      } catch (error) {
        report(error);
      }
      return (progress: number) => seekers.forEach((seek) => seek(progress));
    },

    /** Lets go of every element, so that none keeps a transform. */
    rest() {
      player.clear();
      morph.clear();
      run?.abort();
      take?.abort();
      run = take = undefined;
    },
  };

  /** Extras measure the screens at their final size, and only then does the outlet start to grow. */
  function composeAround(cast: Cast) {
    const { front, behind, back, size, shift = 0, transition } = cast;
    const [from, to] = back ? [front, behind] : [behind, front];
    const resize = size && morph.prepare(size, shift, from, to);
    const composed = compose(cast, false);
    if (!composed.still) resize?.(transition);
    return composed;
  }
}

/** Under reduced motion, every transition is a short fade. */
function calmed(transition: ResolvedTransition): ResolvedTransition {
  const duration = Math.min(transition.duration, REDUCED_DURATION_MS);
  return { ...fade, named: transition.named, duration };
}
