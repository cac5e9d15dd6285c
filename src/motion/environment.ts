/** `stackway/testing` sets `instant`. */
export const playback = { instant: false };

/** jsdom has no Web Animations, and a hidden tab draws no frames. */
export function canAnimate(): boolean {
  return !playback.instant && typeof KeyframeEffect === 'function' && !document.hidden;
}

export function prefersReducedMotion(): boolean {
  return !!globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}
