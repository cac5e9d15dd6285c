import { AnimatePresence } from 'framer-motion';
import { memo, useMemo, useRef, type CSSProperties } from 'react';
import type { Entry, Instance } from '../../core/internal';
import { attachFrame } from '../../document/frame-of';
import { useClientLayoutEffect } from '../../react/primitives';
import type { ScreenStatus } from '../../react/status';
import { holdInert, inertIf } from '../inert';
import { ReaderStop } from '../reader-stop';
import { CLIPPED_COLUMN } from '../styles';
import { PaintedContext, Presence } from './presence';

interface FrameProps {
  onExited(instance: Instance): void;
  instance: Instance;
  entry: Entry;
  status: ScreenStatus;
  /** Its place among the screens in view, or -1. */
  order: number;
  /** The top screen gives an outlet with no height its own. */
  inFlow: boolean;
  isParked: boolean;
  /** In a split: which pane it stands in, and that pane's place in the grid. */
  pane?: string;
  area?: string;
}

/** The element that moves. Memoised, so that a navigation renders only the frames that it touches. */
export const Frame = /* @__PURE__ */ memo(function Frame(props: FrameProps) {
  const { onExited, instance, entry, status, order, inFlow, isParked, pane, area } = props;
  const isPresent = status !== 'exiting' || isParked;
  const isPainted = order >= 0;
  const isInert = status === 'exiting' || status === 'covered';

  const element = useRef<HTMLDivElement | null>(null);
  const ref = useMemo(() => attachFrame(instance, element), [instance]);
  useClientLayoutEffect(() => holdInert(element.current!, isInert), [isInert]);

  // An AnimatePresence for each screen: a shared one renders all of its children on every change,
  // and holds each leaver until the last has finished.
  const presence = useMemo(
    () => (
      <AnimatePresence presenceAffectsLayout={false} onExitComplete={() => onExited(instance)}>
        {isPresent && <Presence key={entry.id} instance={instance} entry={entry} />}
      </AnimatePresence>
    ),
    [onExited, instance, entry, isPresent],
  );

  const style: CSSProperties = {
    ...CLIPPED_COLUMN,
    // Both change together: React never rewrites a style that a CSP dropped from server HTML.
    ...(!inFlow && { position: 'absolute', inset: 0 }),
    gridArea: area,
    zIndex: Math.max(order, 0),
    visibility: isPainted ? undefined : 'hidden',
    // It keeps its sizes and its scroll positions, and is not laid out again until it shows.
    contentVisibility: isPainted || !isPresent ? undefined : 'hidden',
  };

  return (
    <div
      ref={ref}
      data-stack-screen={entry.name}
      data-status={status}
      data-pane={pane}
      data-hidden={isPainted ? undefined : ''}
      style={style}
      {...inertIf(isInert)}
    >
      <ReaderStop />
      <PaintedContext.Provider value={isPainted}>{presence}</PaintedContext.Provider>
    </div>
  );
});
