import type { RefObject } from 'react';
import { listen, shared, undoAll } from '../../dom/undo';
import { swallow } from '../../motion/gestures/press';
import { useClientLayoutEffect } from '../../react/primitives';
import { isNear } from '../outlet/second-tap';

const DOUBLE_TAP_MS = 500;

let lastClick: Pick<MouseEvent, 'x' | 'y' | 'timeStamp'> | undefined;

export const watchClicks = /* @__PURE__ */ shared(() =>
  listen(
    window,
    'click',
    // Keyboards give no `detail`.
    ({ x, y, timeStamp, detail }) => (lastClick = detail ? { x, y, timeStamp } : undefined),
    { capture: true },
  ),
);

/** Keeps the second half of a double tap on the opener from the dialog. iOS never counts past 1. */
export function useSecondTap(panel: RefObject<HTMLElement | null>, isOpen: boolean): void {
  useClientLayoutEffect(() => {
    const first = isOpen && lastClick;
    if (!first) return;
    const onTap = (event: MouseEvent) => {
      const isSoon = event.timeStamp - first.timeStamp < DOUBLE_TAP_MS;
      // Once the panel is at rest, a press in it is meant.
      const element = panel.current!;
      const isMeant = element.dataset.state === 'open' && element.contains(event.target as Node);
      if (event.isTrusted && event.detail && isSoon && !isMeant && isNear(event, first))
        swallow(event);
    };
    const layer = panel.current!.parentElement!;
    return undoAll(
      (['mousedown', 'click'] as const).map((type) =>
        listen(layer, type, onTap, { capture: true }),
      ),
    );
  }, [panel, isOpen]);
}
