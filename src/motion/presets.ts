import type { Transition } from '../core/transition';

/** Slides in from a place given in screen sizes: `slideFrom(0, 1)` is from the bottom. */
function slideFrom(x: number, y: number) {
  return {
    front: { transform: [`translate(${x * 100}%, ${y * 100}%)`, 'translate(0%, 0%)'] },
    backdrop: { opacity: [0, 1] },
    mirror: false,
  } satisfies Transition;
}

export const slideFromBottom = /* @__PURE__ */ slideFrom(0, 1);

export const pop = {
  front: { opacity: [0, 1], transform: ['scale(0.94)', 'scale(1)'] },
  backdrop: { opacity: [0, 1] },
  duration: 260,
} satisfies Transition;

export const bubble = {
  front: { opacity: [0, 1, 1], transform: ['scale(0.5)', 'scale(1.04)', 'scale(1)'] },
  backdrop: { opacity: [0, 1, 1] },
  duration: 380,
  easing: 'ease-out',
} satisfies Transition;
