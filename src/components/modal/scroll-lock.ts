import { createClaims, setStyle, undoAll, type Undo } from './claims';

const locks = /* @__PURE__ */ createClaims();

/** Stops the window scrolling. The page keeps its place, and the room that its scrollbar took. */
export function lockScroll(): Undo {
  const { documentElement: html, body } = document;
  return locks.add(html, () => {
    // The window takes its overflow from `body`, unless `html` sets one.
    const owner = /auto|scroll|hidden|clip/.test(getComputedStyle(html).overflow) ? html : body;
    const hasScrollbar = innerWidth > html.clientWidth;
    return undoAll([
      hasScrollbar && setStyle(html, 'scrollbar-gutter', 'stable'),
      setStyle(owner, 'overflow-x', 'hidden'),
      setStyle(owner, 'overflow-y', 'hidden'),
    ]);
  });
}
