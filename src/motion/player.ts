import type { Easing } from '../core/internal';
import { listen } from '../dom/undo';
import { propertiesOf, toCss } from './keyframes';

export interface Timing {
  duration: number;
  easing: Easing;
}

/** Runs one animation for each element, and holds its last keyframe until told to let go. */
export function createPlayer() {
  const animations = new Map<HTMLElement, Animation>();
  const running = () => [...animations.values()].filter((each) => each.playState === 'running');

  function release(element: HTMLElement) {
    animations.get(element)?.cancel();
    animations.delete(element);
  }

  function start(element: HTMLElement, keyframes: Keyframe[], { duration, easing }: Timing) {
    release(element);
    const animation = element.animate(keyframes, { duration, easing: toCss(easing), fill: 'both' });
    animations.set(element, animation);
    return animation;
  }

  return {
    release,
    holds: (element: HTMLElement) => animations.has(element),
    /** Lets go of every element, or of those that match a selector. */
    clear: (selector = '*') =>
      animations.forEach((_, element) => element.matches(selector) && release(element)),

    /** An element that is already on its way turns towards the last keyframe from where it is. */
    play(element: HTMLElement, keyframes: Keyframe[], timing: Timing) {
      const earlier = animations.get(element)?.effect as KeyframeEffect | undefined;
      if (earlier) keyframes = turned(element, earlier.getKeyframes(), keyframes);
      if (keyframes.length) start(element, keyframes, timing);
    },

    /** Gives a function that shows the keyframes at a point from 0 to 1, with no easing. */
    scrub(element: HTMLElement, keyframes: Keyframe[]) {
      const linear = keyframes.map((keyframe) => ({ ...keyframe, easing: 'linear' }));
      const animation = start(element, linear, { duration: 1, easing: 'linear' });
      animation.pause();
      return (progress: number) => (animation.currentTime = progress);
    },

    /** Resolves once all that is running has finished or been cancelled. */
    async settled() {
      if (!animations.size) return;
      // Animations stop advancing in a hidden tab.
      const skip = () => running().forEach((animation) => animation.finish());
      const stop = listen(document, 'visibilitychange', skip);
      await Promise.allSettled(running().map(({ finished }) => finished));
      stop();
    },
  };
}

/** A property that only the earlier keyframes name goes back to the element's own value. */
function turned(element: HTMLElement, earlier: Keyframe[], keyframes: Keyframe[]): Keyframe[] {
  const style = getComputedStyle(element);
  const now: Keyframe = { offset: 0, easing: keyframes[0]?.easing };
  for (const property of [...earlier, ...keyframes].flatMap(propertiesOf)) {
    now[property] = style[property as 'opacity'] ?? style.getPropertyValue(property);
  }
  return [now, Object.assign({ offset: 1 }, ...keyframes, { offset: 1 })];
}
