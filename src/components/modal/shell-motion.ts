import { resolveTransition } from '../../core/config';
import type { Instance } from '../../core/instance';
import type { Store } from '../../core/store';
import { fade, findTransition, slide, type Transition } from '../../core/transition';
import { prefersReducedMotion } from '../../motion/environment';
import { bubble, pop, slideFromBottom } from '../../motion/presets';
import type { Cast } from '../../motion/stage';

export type ModalVariant = 'dialog' | 'sheet' | 'drawer';
export type ModalTransition = 'fade' | 'pop' | 'bubble' | 'none' | Transition;

const DEFAULTS = { dialog: pop, sheet: slideFromBottom, drawer: slide };

export function shellTransition(variant: ModalVariant, wanted?: ModalTransition): Transition {
  return findTransition(wanted ?? DEFAULTS[variant], { pop, bubble });
}

/** The panel plays a transition's `front`, and the backdrop its `backdrop`. */
export function castShell(
  panel: HTMLElement,
  store: Store,
  step: Instance,
  shell: Transition,
  back: boolean,
): Cast {
  const { cue, config, motion } = store;
  const layer = panel.parentElement!;
  const call = { ...cue?.options, transition: shell };
  const { backdrop = fade.front, ...resolved } = resolveTransition(
    config,
    step,
    undefined,
    back,
    call,
  );
  const isInstant = cue?.instant || motion?.state.duration === 0;
  const transition = { ...resolved, behind: backdrop, ...(isInstant && { duration: 0 }) };

  return prefersReducedMotion()
    ? { front: layer, behind: undefined, back, transition }
    : { front: panel, behind: layer.firstElementChild as HTMLElement, back, transition };
}
