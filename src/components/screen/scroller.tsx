import { useRef, type ReactNode } from 'react';
import { attached, type Instance } from '../../core/internal';
import { jumpTo } from '../../dom/jump';
import { useClientLayoutEffect } from '../../react/primitives';
import { SCROLLER } from '../styles';
import { forever, useCuts, useIsDrawn } from './freezing';

interface ScrollerProps {
  instance: Instance;
  frozen: boolean;
  children: ReactNode;
}

/** Where a screen's elements were scrolled to. Each is known by its place in document order. */
const createPositions = () => new Map<number, [left: number, top: number]>();

/** The element that scrolls. It comes back from being frozen or unmounted as it was left. */
export function Scroller({ instance, frozen, children }: ScrollerProps) {
  const element = useRef<HTMLDivElement>(null);
  // One that starts out covered mounts all the same, so that its guards stand and a server can finish.
  const cuts = useCuts(instance, frozen);
  const canFreeze = useIsDrawn(cuts, element, frozen ? undefined : cuts);

  // React runs the clean-up before it hides or removes the element.
  useClientLayoutEffect(() => {
    const scroller = element.current!;
    const all = () => [scroller, ...scroller.querySelectorAll('*')];
    const positions = attached(instance, createPositions);
    const elements = positions.size ? all() : [];
    positions.forEach((position, index) => jumpTo(elements[index], ...position));
    return () => {
      if (instance.gone && !instance.parking) return;
      positions.clear();
      all().forEach(({ scrollLeft: left, scrollTop: top }, index) => {
        if (left || top) positions.set(index, [left, top]);
      });
    };
  }, [instance]);

  if (frozen && canFreeze) throw forever;

  return (
    <div ref={element} data-stack-scroller="" style={SCROLLER}>
      {children}
    </div>
  );
}
