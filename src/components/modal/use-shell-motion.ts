import { useRef, type RefObject } from 'react';
import { fade, findTransition, readyMove, resolveTransition, slide } from '../../core/internal';
import type { Instance, LayerOptions, Store, Transition } from '../../core/internal';
import { createAnimator, type Animator, type PlayOptions } from '../../motion/animator';
import { prefersReducedMotion } from '../../motion/environment';
import { bubble, pop, slideFromBottom } from '../../motion/presets';
import { useClientLayoutEffect, useLatest } from '../../react/primitives';
import type { DrawnVariant } from './use-look';
import type { ShellState } from './use-shell-state';

const DEFAULTS = { dialog: pop, sheet: slideFromBottom, drawer: slide };

export function shellTransition(
  variant: DrawnVariant,
  wanted?: LayerOptions['transition'],
): Transition {
  return findTransition(wanted ?? DEFAULTS[variant], { pop, bubble });
}

interface ShellMotion {
  store: Store;
  state: ShellState;
  step: Instance;
  transition: Transition;
  onPlayed(): void;
}

/** Plays the opening, and for the closing plays it backwards from wherever it has got to. */
export function useShellMotion(panel: RefObject<HTMLElement | null>, motion: ShellMotion): void {
  const { state } = motion;
  const latest = useLatest(motion);
  const animator = useRef<Animator>(undefined);

  useClientLayoutEffect(() => {
    animator.current = createAnimator(panel.current!.parentElement!);
    return animator.current.rest;
  }, [panel]);

  useClientLayoutEffect(() => {
    if (state === 'open') animator.current!.rest();
    else
      animator.current!.play(
        playOptionsOf(panel.current!, latest.current),
        latest.current.onPlayed,
      );
  }, [panel, state, latest]);
}

/** The panel is the front, and the backdrop stands where the screen behind would. */
function playOptionsOf(
  panel: HTMLElement,
  { store, state, step, transition: shell }: ShellMotion,
): PlayOptions {
  const { lastRequest, config, motion } = store;
  const layer = panel.parentElement!;
  const back = state === 'closing';
  const call = { ...lastRequest?.options, transition: shell };
  const resolved = resolveTransition(config, step, undefined, back, call);
  const isInstant = !readyMove(store) || motion?.state.duration === 0;
  const transition = {
    ...resolved,
    behind: resolved.backdrop ?? fade.front,
    backdrop: undefined,
    duration: isInstant ? 0 : resolved.duration,
  };

  // Under reduced motion the animator fades only the front, so that must hold the backdrop too.
  return prefersReducedMotion()
    ? { front: layer, behind: undefined, back, transition }
    : {
        front: panel,
        behind: layer.querySelector<HTMLElement>('[data-stack-backdrop]')!,
        back,
        transition,
      };
}
