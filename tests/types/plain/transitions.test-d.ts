import { motion } from 'framer-motion';
import { createElement } from 'react';
import * as stackway from 'stackway';
import { SharedElement, circularReveal, createStack, defineTransition, spring } from 'stackway';
import { expectTypeOf, test } from 'vitest';

test("the presets' keyframes fit a motion.div", () => {
  const { bubble, fade, pop, scale, sharedAxisX, slide, slideFromTopLeft } = stackway;
  for (const preset of [bubble, fade, pop, scale, sharedAxisX, slide, slideFromTopLeft]) {
    createElement(motion.div, { animate: preset.front });
  }
  createElement(motion.div, { animate: circularReveal().front, exit: sharedAxisX.behind });
});

test('a spring fits a call, a transition and a property', () => {
  createStack({ screens: { home: () => null } }).push('home', {}, spring());
  defineTransition({ extends: 'slide', ...spring(), timing: { front: { transform: spring() } } });
});

test('functions and callbacks get typed arguments', () => {
  defineTransition({
    front: (element) => ({ height: ['0px', `${element.offsetHeight}px`] }),
    back: {
      extends: stackway.pop,
      leave: ({ signal }) => expectTypeOf(signal).toEqualTypeOf<AbortSignal>(),
    },
    async enter({ overlay, direction }) {
      expectTypeOf(direction).toEqualTypeOf<'forward' | 'back'>();
      await overlay.animate({ opacity: [1, 0] }, 200).finished;
    },
  });
});

test('mistakes do not compile', () => {
  // @ts-expect-error -- no such built-in
  defineTransition({ extends: 'zoom' });
  // @ts-expect-error -- timing goes by part
  defineTransition({ timing: { opacity: { delay: 1 } } });
  // @ts-expect-error -- a curve has four numbers
  defineTransition({ easing: [0, 1] });
  // @ts-expect-error -- it must be called
  defineTransition({ extends: circularReveal });
  // @ts-expect-error -- it needs an id
  createElement(SharedElement, {});
});
