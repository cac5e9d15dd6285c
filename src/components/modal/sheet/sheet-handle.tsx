import { useContext, useRef } from 'react';
import type { Timing } from '../../../motion/player';
import { ConfigContext } from '../../../react/contexts';
import { useClientLayoutEffect, useLatest } from '../../../react/primitives';
import { createSheet, type Sheet } from './sheet';
import { watchSheetDrag } from './sheet-drag';

interface SheetHandleProps {
  isOpen: boolean;
  snapPoints: readonly number[];
  dismiss(timing: Timing): boolean;
}

/** Makes its parent a sheet. With several snap points it is a button, for those who can't drag. */
export function SheetHandle({ isOpen, snapPoints, dismiss }: SheetHandleProps) {
  const { labels } = useContext(ConfigContext);
  const latest = useLatest({ snapPoints, dismiss });
  const handle = useRef<HTMLButtonElement & HTMLDivElement>(null);
  const sheet = useRef<Sheet>(undefined);
  // An array written inline is new on each render.
  const points = snapPoints.join();

  useClientLayoutEffect(() => {
    const panel = handle.current!.parentElement!;
    const listeners = new AbortController();
    sheet.current = createSheet(panel, latest.current.snapPoints, listeners.signal);
    const close = (timing: Timing) => latest.current.dismiss(timing);
    watchSheetDrag(panel, sheet.current, close, listeners.signal);
    return () => listeners.abort();
  }, [points, latest]);

  // A sheet that was dragged away may open again before it has closed.
  useClientLayoutEffect(() => {
    if (isOpen) sheet.current!.settle();
  }, [isOpen]);

  return snapPoints.length > 1 ? (
    <button
      ref={handle}
      type="button"
      data-stack-handle=""
      aria-label={labels?.resize ?? 'Resize'}
      onClick={() => sheet.current!.cycle()}
    />
  ) : (
    <div ref={handle} data-stack-handle="" />
  );
}
