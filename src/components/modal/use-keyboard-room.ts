import type { RefObject } from 'react';
import { activeElement } from '../../motion/flat-tree';
import { useClientLayoutEffect } from '../../react/primitives';
import { hasFocus } from '../focus';
import { listen, undoAll } from './page/undo';

/** Keeps a layer within what a phone's keyboard leaves of the window, and its field in view. */
export function useKeyboardRoom(panel: RefObject<HTMLElement | null>): void {
  useClientLayoutEffect(() => {
    const view = window.visualViewport;
    if (!view) return;
    const layer = panel.current!.parentElement!;
    let [top, bottom] = [0, 0];

    function fit() {
      const box = layer.getBoundingClientRect();
      // A pinch shrinks the view too, and then the user is panning over the dialog as it is.
      const room = (cut: number) => (view!.scale > 1.01 || cut < 1 ? 0 : Math.round(cut));
      const nextTop = room(view!.offsetTop - box.top + top);
      const nextBottom = room(box.bottom + bottom - view!.offsetTop - view!.height);
      if (nextTop === top && nextBottom === bottom) return;
      [top, bottom] = [nextTop, nextBottom];
      layer.style.inset = `${top}px 0 ${bottom}px`;
      if (hasFocus(layer)) activeElement()!.scrollIntoView({ block: 'nearest' });
    }

    const isCut = () => view.height < document.documentElement.clientHeight - 1;
    const onChange = () => (isCut() || top || bottom) && fit();
    onChange();
    return undoAll([listen(view, 'resize', onChange), listen(view, 'scroll', onChange)]);
  }, [panel]);
}
