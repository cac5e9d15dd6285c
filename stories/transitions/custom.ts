import { defineTransition, slideFromBottom, spring } from 'stackway';

/** A preset with more keyframes, one of them worked out from the element. */
export const card = defineTransition({
  extends: slideFromBottom,
  behind: (screen) => ({
    transform: ['scale(1)', `scale(${1 - 32 / screen.offsetWidth})`],
    borderRadius: ['0px', '24px'],
  }),
  duration: 500,
});

/** The movement is a spring, while the fade keeps its own short time. */
export const springy = defineTransition({
  front: { transform: ['scale(0.7) rotate(-6deg)', 'scale(1) rotate(0deg)'], opacity: [0, 1] },
  backdrop: { opacity: [0, 1] },
  timing: {
    front: { transform: spring({ duration: 800, bounce: 0.4 }), opacity: { duration: 160 } },
  },
  back: 'scale',
});

/** The screen beneath steps back first, and only then does the new one slide over it. */
export const staggered = defineTransition({
  extends: 'slide',
  behind: { transform: ['scale(1)', 'scale(0.88)'] },
  duration: 700,
  timing: {
    behind: { transform: { duration: 350 } },
    front: { transform: { delay: 200 } },
  },
});

const SLATS = 5;

function sweep(overlay: HTMLElement, translate: string[]) {
  const timing = { duration: 320, easing: 'cubic-bezier(0.6, 0, 0.3, 1)', fill: 'both' } as const;
  return Promise.all(
    [...overlay.children].map(
      (slat, index) => slat.animate({ translate }, { ...timing, delay: index * 45 }).finished,
    ),
  );
}

/** Callbacks draw in the overlay, and the screens are swapped behind it. */
export const curtain = defineTransition({
  leave({ overlay, direction }) {
    overlay.className = 'gallery-curtain';
    overlay.append(...Array.from({ length: SLATS }, () => document.createElement('div')));
    return sweep(overlay, [direction === 'back' ? '0 -100%' : '0 100%', '0 0']);
  },
  enter: ({ overlay, direction }) =>
    sweep(overlay, ['0 0', direction === 'back' ? '0 100%' : '0 -100%']),
});
