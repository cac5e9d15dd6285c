import { useEffect, useState } from 'react';
import type { Store } from '../../core/internal';
import { nextFrame } from '../../dom/undo';
import { canAnimate } from '../../motion/environment';
import { viewsOf } from '../../react/modal-views';
import { useClientLayoutEffect } from '../../react/primitives';

/** A kit's dialog mounts its children within so many frames, or where there are none, renders. */
const KIT_TURNS = 5;

/**
 * Whether `<StackModal>` may draw a layer yet. Where a `useStackModal` may open a dialog for it, or
 * beneath it, that goes first. Until `isSure` it waits one commit, in which the views sign in; a
 * server, which has no portals, gets no further.
 */
export function useWaitForKit(store: Store, level: number, isSure: boolean): boolean {
  const mayCome = () => viewsOf(store, 'shell').some((each) => each <= level);
  const [turnsLeft, setTurnsLeft] = useState(isSure ? (mayCome() ? KIT_TURNS : 0) : undefined);
  const [isMounted, setMounted] = useState(isSure);
  useClientLayoutEffect(() => setMounted(true), []);
  if (isMounted && turnsLeft === undefined) setTurnsLeft(mayCome() ? KIT_TURNS : 0);

  useEffect(() => {
    if (!turnsLeft) return;
    const next = () => setTurnsLeft(turnsLeft - 1);
    return canAnimate() ? nextFrame(next) : next();
  }, [turnsLeft]);

  return turnsLeft === 0;
}
