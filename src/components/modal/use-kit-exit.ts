import { useEffect, useState } from 'react';
import type { Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { ancestorsOf, contains } from '../../dom/flat-tree';
import { isShown } from './page/kinds';

const CHECK_MS = 100;
/** An exit that is played from script shows no sign of itself, and is given so many checks. */
const MAX_CHECKS = 10;

/**
 * Whether a kit has played its exit around the last step of a closed layer. Its dialog may stay
 * mounted, so that is when the step is out of sight, or has long been still.
 */
export function useKitExit(last: Instance | undefined): boolean {
  const [exited, setExited] = useState<Instance>();

  useEffect(() => {
    if (!last) return;
    let checks = 0;
    const timer = setInterval(() => {
      const frame = frameOf(last);
      const isDrawn = frame && ancestorsOf(frame).every(isShown);
      if (isDrawn && (++checks <= MAX_CHECKS || isMoving(frame))) return;
      clearInterval(timer);
      if (frame) setExited(last);
    }, CHECK_MS);
    return () => clearInterval(timer);
  }, [last]);

  return !!last && last === exited;
}

function isMoving(frame: HTMLElement): boolean {
  const animations = (frame.getRootNode() as Document).getAnimations?.() ?? [];
  return animations.some(
    ({ effect, playState }) =>
      playState !== 'finished' &&
      effect?.getTiming().iterations !== Infinity &&
      contains((effect as KeyframeEffect).target!, frame),
  );
}
