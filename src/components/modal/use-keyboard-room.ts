import type { RefObject } from 'react';
import { activeElement } from '../../dom/flat-tree';
import { cutByKeyboard, watchKeyboard } from '../../dom/keyboard';
import { useClientLayoutEffect } from '../../react/primitives';
import { hasFocus } from '../focus';

/** Keeps a layer within what a phone's keyboard leaves of the window, and its field in view. */
export function useKeyboardRoom(panel: RefObject<HTMLElement | null>): void {
  useClientLayoutEffect(() => {
    const layer = panel.current!.parentElement!;
    let [top, bottom] = [0, 0];

    return watchKeyboard(() => {
      const [nextTop, nextBottom] = cutByKeyboard(() => {
        const box = layer.getBoundingClientRect();
        return { top: box.top - top, bottom: box.bottom + bottom };
      });
      if (nextTop === top && nextBottom === bottom) return;
      [top, bottom] = [nextTop, nextBottom];
      layer.style.inset = `${top}px 0 ${bottom}px`;
      if (hasFocus(layer)) activeElement()!.scrollIntoView({ block: 'nearest' });
    });
  }, [panel]);
}
