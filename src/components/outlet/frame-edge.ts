import { isRtl } from '../../dom/traits';

/** Less than the swipe's own zone, since a tap here does not reach the iframe. */
const WIDTH_PX = 16;

/**
 * A touch on an iframe goes to its own document. So where one lies at the leading edge of a screen that
 * can be swiped away, a clear strip is laid over that edge. Gives a function that places it afresh.
 */
export function coverFrameEdges(
  outlet: HTMLElement,
  swipeable: () => HTMLElement | undefined,
  signal: AbortSignal,
): () => void {
  let strips: HTMLElement[] = [];

  function place() {
    strips.forEach((strip) => strip.remove());
    // The window counts its frames, which saves a search in the many apps that have none.
    const screen = frames.length && !signal.aborted ? swipeable() : undefined;
    const embedded = screen ? [...screen.querySelectorAll('iframe,embed,object')] : [];
    strips = embedded.flatMap((element) => {
      const [box, own] = [screen!, element].map((each) => each.getBoundingClientRect()) as [
        DOMRect,
        DOMRect,
      ];
      const inset = isRtl(outlet) ? box.right - own.right : own.left - box.left;
      if (inset >= WIDTH_PX || element.closest('[inert]')) return [];
      const strip = document.createElement('div');
      strip.style.cssText = `position:absolute;inset-inline-start:0;top:${own.top - box.top}px;width:${WIDTH_PX}px;height:${own.height}px`;
      return screen!.appendChild(strip);
    });
  }

  for (const type of ['load', 'scroll'])
    outlet.addEventListener(type, place, { capture: true, passive: true, signal });
  addEventListener('resize', place, { signal });
  signal.addEventListener('abort', place);
  return place;
}
