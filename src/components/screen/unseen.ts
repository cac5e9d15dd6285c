import { useEffect, useInsertionEffect, useRef } from 'react';
import type { Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { layOutUnseen, leaveUndisturbed } from '../../document/unseen';
import { canAnimate } from '../../motion/environment';

/** It stands ahead of a prerendered screen, so that its first effect comes before that reaches the DOM. */
export function Unseen({ instance }: { instance: Instance }) {
  const takeBack = useRef<() => void>(undefined);

  useInsertionEffect(() => {
    if (!instance.isPreload) return;
    queueMicrotask((takeBack.current = leaveUndisturbed(frameOf(instance), instance)));
  }, [instance]);

  useEffect(() => {
    if (!instance.isPreload) return;
    // StrictMode mounts a `<title>` once more.
    takeBack.current!();
    if (canAnimate()) layOutUnseen(frameOf(instance)!);
  }, [instance]);

  return null;
}
