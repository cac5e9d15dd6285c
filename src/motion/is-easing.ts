/** Whether this browser can play a CSS easing. Where nothing animates, any text passes. */
export function isEasing(easing: string): boolean {
  try {
    if (typeof KeyframeEffect === 'function') new KeyframeEffect(null, null, { easing });
    return true;
  } catch {
    return false;
  }
}
