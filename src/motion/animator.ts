import { fade, report, type Keyframes, type ResolvedTransition } from '../core/internal';
import { isRtl } from '../dom/traits';
import { canAnimate, prefersReducedMotion } from './environment';
import { listKeyframes, mirrored, reversed } from './keyframes';
import { createMorph, type Size } from './morph';
import { extras, type Playback, type Run, type WithExtra } from './playback';
import { createPlayer } from './player';
import { addShades } from './shade';

const REDUCED_DURATION_MS = 150;

export interface PlayOptions extends Pick<Playback, 'front' | 'behind' | 'back' | 'transition'> {
  /** Screens, still in view from an earlier playback, that must leave along with `front`. */
  along?: HTMLElement[];
  /** The outlet's size before the screens changed. */
  size?: Size;
  /** How much further down the page scrolls for the screen that is arriving, in pixels. */
  shift?: number;
}

export type Animator = ReturnType<typeof createAnimator>;

/** Moves the screens of one outlet. */
export function createAnimator(outlet: HTMLElement) {
  const player = createPlayer();
  const morph = createMorph(outlet);
  let current: AbortController | undefined;
  let run: (Run & AbortController) | undefined;

  function compose({ along = [], ...options }: PlayOptions, scrubbed: boolean) {
    const still = prefersReducedMotion();
    const transition = still ? calmed(options.transition) : options.transition;
    const parts = new Map<HTMLElement, Keyframes | undefined>();
    for (const screen of [options.front, ...along]) parts.set(screen, transition.front);
    if (options.behind) parts.set(options.behind, transition.behind);

    const playback: Playback = {
      ...options,
      outlet,
      transition,
      scrubbed,
      parts,
      waits: [],
      signal: current!.signal,
      run: (run ??= Object.assign(new AbortController(), { attachments: new Map() })),
    };
    addShades(playback, along);
    (transition as WithExtra).extra?.(playback);
    if (!still) extras.forEach((extra) => extra(playback));

    const flips = transition.mirror !== false && isRtl(outlet);
    const tracks = [...parts].map(([element, keyframes = []]) => {
      const written = listKeyframes(keyframes, element);
      const turned = flips ? mirrored(written) : written;
      return [element, options.back ? reversed(turned) : turned] as const;
    });
    return { playback, tracks, still };
  }

  function overtake() {
    current?.abort();
    // A screen that has dropped out of view must not keep the outlet waiting.
    player.clear('[data-hidden]');
    return (current = new AbortController()).signal;
  }

  return {
    /** Calls `done` when all is still, unless a later playback has taken over. */
    play(options: PlayOptions, done: () => void) {
      const signal = overtake();
      if (!canAnimate() || !(options.transition.duration > 0)) {
        morph.clear();
        return done();
      }
      try {
        const { playback, tracks, still } = composeAround(options);
        for (const track of tracks) player.play(...track, playback.transition);
        void Promise.all([player.settled(), !still && morph.settled(), ...playback.waits]).then(
          () => signal.aborted || done(),
        );
      } catch (error) {
        // Bad keyframes cost the animation, and not the navigation.
        report(error);
        done();
      }
    },

    /** Gives a function that shows the transition at a point from 0 to 1. */
    scrub(options: PlayOptions) {
      overtake();
      let seekers: ((progress: number) => void)[] = [];
      try {
        if (canAnimate()) {
          morph.offset(options.behind, -(options.shift ?? 0));
          seekers = compose(options, true).tracks.map((track) => player.scrub(...track));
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
      current?.abort();
      run = current = undefined;
    },
  };

  /** Extras measure the screens at their final size, and only then does the outlet start to grow. */
  function composeAround(options: PlayOptions) {
    const { front, behind, back, size, shift = 0, transition } = options;
    const [from, to] = back ? [front, behind] : [behind, front];
    const resize = size && morph.prepare(size, shift, from, to);
    const composed = compose(options, false);
    if (!composed.still) resize?.(transition);
    return composed;
  }
}

/** Under reduced motion, every transition is a short fade. */
function calmed(transition: ResolvedTransition): ResolvedTransition {
  const duration = Math.min(transition.duration, REDUCED_DURATION_MS);
  return { ...fade, named: transition.named, duration };
}
