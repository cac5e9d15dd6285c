import { canAnimate, prefersReducedMotion } from '../../../motion/environment';
import { clamp, releaseTiming } from '../../../motion/gestures/release';
import { toCss } from '../../../motion/keyframes';

export type Sheet = ReturnType<typeof createSheet>;

/**
 * Places a bottom sheet. Between snap points it changes height, so that a footer stays in view.
 * Below the lowest, it slides off the window whole. With none, it is as tall as its screen.
 */
export function createSheet(
  panel: HTMLElement,
  snapPoints: readonly number[],
  signal: AbortSignal,
) {
  const { style } = panel;
  const heightBefore = style.height;
  let point = snapPoints[0];
  let glide: Animation | undefined;

  /** How many pixels of the sheet are in view. */
  function visible() {
    const offset = parseFloat(getComputedStyle(panel).translate?.split(' ')[1] ?? '');
    return panel.offsetHeight - (offset || 0);
  }

  /** The heights at which it can rest, in pixels. */
  function stops() {
    if (!point) return [panel.offsetHeight];
    const layer = panel.parentElement!;
    const room = layer.clientHeight - parseFloat(getComputedStyle(layer).paddingTop);
    return snapPoints.map((each) => each * room);
  }

  function rest(height = point ? `${point * 100}%` : heightBefore) {
    glide?.cancel();
    style.height = height;
    style.translate = '';
  }

  /** Goes from wherever it is to a snap point, setting off at a speed in pixels per millisecond. */
  function settle(to = point, speed = 0) {
    const start = visible();
    const { height, translate } = getComputedStyle(panel);
    point = to;
    rest();
    const distance = Math.abs(visible() - start);
    if (!distance || !canAnimate() || prefersReducedMotion()) return;
    const from = { offset: 0, translate, ...(point && { height }) };
    const { duration, easing } = releaseTiming(distance, speed);
    glide = panel.animate([from], { duration, easing: toCss(easing) });
  }

  rest();
  signal.addEventListener('abort', () => rest(heightBefore));

  return {
    visible,
    stops,
    settle,
    canGrow: () => snapPoints.some((each) => each > point!),
    /** Gives a function that shows so many pixels of the sheet. */
    hold() {
      const all = stops();
      const lowest = Math.min(...all);
      return (pixels: number) => {
        glide?.cancel();
        if (point) style.height = `${clamp(pixels, lowest, Math.max(...all))}px`;
        style.translate = `0 ${clamp(lowest - pixels, 0, lowest)}px`;
      };
    },
    settleAt: (stop: number, speed: number) => settle(snapPoints[stop], speed),
    /** Goes to the next taller snap point, or from the tallest to the shortest. */
    cycle() {
      const taller = snapPoints.filter((each) => each > point!);
      settle(Math.min(...(taller.length ? taller : snapPoints)));
    },
  };
}
