/** `stackway/testing` sets `instant`. */
export const overrides = { instant: false };

/** jsdom has no Web Animations, and a hidden tab draws no frames. */
export function canAnimate(): boolean {
  return !overrides.instant && typeof KeyframeEffect === 'function' && !document.hidden;
}

/** Runs once the next frame has been drawn. */
export function afterFrame(run: () => void): void {
  requestAnimationFrame(() => setTimeout(run));
}

export function prefersReducedMotion(): boolean {
  return !!globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
}

/** Whether this browser can play a CSS easing. Where nothing animates, any text passes. */
export function canPlay(easing: string): boolean {
  try {
    if (typeof KeyframeEffect === 'function') new KeyframeEffect(null, null, { easing });
    return true;
  } catch {
    return false;
  }
}
