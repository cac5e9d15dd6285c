import { listen, undoAll, type Undo } from './undo';

/** How many pixels a phone's keyboard takes from the top and the bottom of a box. With none, nothing is measured. */
export function cutByKeyboard(
  measure: () => { top: number; bottom: number },
): [top: number, bottom: number] {
  const { scale, offsetTop, height } = visualViewport!;
  // A pinch shrinks the view too, and then the user is panning over the page as it is.
  if (scale > 1.01 || height >= document.documentElement.clientHeight - 1) return [0, 0];
  const { top, bottom } = measure();
  const pixels = (cut: number) => (cut < 1 ? 0 : Math.round(cut));
  return [pixels(offsetTop - top), pixels(bottom - offsetTop - height)];
}

/** Calls back now, and whenever the part of the window that is in view changes. */
export function watchKeyboard(onChange: () => void): Undo | undefined {
  const view = window.visualViewport;
  if (!view) return;
  onChange();
  return undoAll([listen(view, 'resize', onChange), listen(view, 'scroll', onChange)]);
}
