import { startTransition, useEffect, useState } from 'react';
import type { Instance } from '../../core/internal';
import { nextFrame } from '../../dom/undo';
import { canAnimate } from '../../motion/environment';

/**
 * Whether a screen's content has yet to render, in a React transition: a prerender's always does, and
 * one that `defers` does as it is pushed. On a way back it must be there to take its scroll position.
 */
export function useIsDeferred(
  { store, isPreload }: Instance,
  defers: boolean | undefined,
): boolean {
  const isPushed = store.motion?.state.direction === 'forward';
  const [isDeferred, setDeferred] = useState(!!(isPreload || (defers && isPushed)));

  useEffect(() => {
    if (!isDeferred) return;
    const render = () => startTransition(() => setDeferred(false));
    if (!canAnimate()) return render();
    // React's work then starts after this frame, which hands the animation to the compositor.
    return nextFrame(render);
  }, [isDeferred]);

  return isDeferred;
}
