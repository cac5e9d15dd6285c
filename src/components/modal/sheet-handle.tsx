import { useContext, useEffect, useRef, type RefObject } from 'react';
import type { Timing } from '../../motion/player';
import { ConfigContext } from '../../react/contexts';
import { useLatest } from '../../react/use-latest';
import { watchSheet } from './sheet';

interface SheetHandleProps {
  panel: RefObject<HTMLElement | null>;
  isOpen: boolean;
  snapPoints: readonly number[];
  dismiss(timing: Timing): boolean;
}

/** Makes its panel draggable. With several snap points it is a button, for those who can't drag. */
export function SheetHandle(props: SheetHandleProps) {
  const { panel, isOpen, snapPoints } = props;
  const { labels } = useContext(ConfigContext);
  const latest = useLatest(props);
  const sheet = useRef<ReturnType<typeof watchSheet>>(undefined);

  useEffect(() => {
    const listeners = new AbortController();
    sheet.current = watchSheet(
      panel.current!,
      {
        snapPoints: () => latest.current.snapPoints,
        dismiss: (timing) => latest.current.dismiss(timing),
      },
      listeners.signal,
    );
    return () => listeners.abort();
  }, [panel, latest]);

  useEffect(() => {
    if (isOpen) sheet.current!.restore();
  }, [isOpen]);

  return snapPoints.length > 1 ? (
    <button
      type="button"
      data-stack-handle=""
      aria-label={labels?.resize ?? 'Resize'}
      onClick={() => sheet.current!.cycle()}
    />
  ) : (
    <div data-stack-handle="" />
  );
}
