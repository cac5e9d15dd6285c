import type { Transition } from '../core/internal';

/** Slides in from a place given in screen sizes: `slideFrom(0, 1)` is from the bottom. */
function slideFrom(x: number, y: number) {
  return {
    front: { transform: [`translate(${x * 100}%, ${y * 100}%)`, 'translate(0%, 0%)'] },
    backdrop: { opacity: [0, 1] },
    mirror: false,
  } satisfies Transition;
}

export const slideFromTop = /* @__PURE__ */ slideFrom(0, -1);
export const slideFromRight = /* @__PURE__ */ slideFrom(1, 0);
export const slideFromBottom = /* @__PURE__ */ slideFrom(0, 1);
export const slideFromLeft = /* @__PURE__ */ slideFrom(-1, 0);
export const slideFromTopLeft = /* @__PURE__ */ slideFrom(-1, -1);
export const slideFromTopRight = /* @__PURE__ */ slideFrom(1, -1);
export const slideFromBottomLeft = /* @__PURE__ */ slideFrom(-1, 1);
export const slideFromBottomRight = /* @__PURE__ */ slideFrom(1, 1);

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

/** Material's pattern: both screens move the same way, and one fades out before the other fades in. */
function sharedAxis(ahead: string, inPlace: string, past: string) {
  return {
    front: { opacity: [0, 0, 0.5, 1], transform: [ahead, inPlace] },
    behind: { opacity: [1, 0, 0, 0], transform: [inPlace, past] },
    duration: 300,
    easing: 'cubic-bezier(0.4, 0, 0.2, 1)',
  } satisfies Transition;
}

export const sharedAxisX = /* @__PURE__ */ sharedAxis(
  'translateX(30px)',
  'translateX(0px)',
  'translateX(-30px)',
);
export const sharedAxisY = /* @__PURE__ */ sharedAxis(
  'translateY(30px)',
  'translateY(0px)',
  'translateY(-30px)',
);
export const sharedAxisZ = /* @__PURE__ */ sharedAxis('scale(0.8)', 'scale(1)', 'scale(1.1)');
