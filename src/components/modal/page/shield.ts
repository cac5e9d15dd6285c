import { ancestorsOf } from '../../../motion/flat-tree';
import { pressedOn } from '../../../motion/gestures/drag';
import { isInert } from '../../inert';
import { FRAME } from './kinds';
import { listen, setStyle, undoAll, type Undo } from './undo';

// A kit's dialog takes all that is outside it for the page: it hides it, stops it scrolling, and
// closes on a press there. These keep that from a dialog of ours that is above it.

const HIDING = ['inert', 'aria-hidden'];

/** Whether a kit has put a layer out of reach. Some leave the panel, for the live region in it. */
export function isBlocked(layer: Element): boolean {
  return !!layer.firstElementChild!.closest('[inert],[aria-hidden=true]');
}

/** `freed` lists what has been given back already: a kit that insists must not start a loop. */
export function freeFromKit(layer: Element, freed: Set<Element>): void {
  for (const element of ancestorsOf(layer)) {
    const isHidden = HIDING.some((name) => element.hasAttribute(name));
    if (!isHidden || freed.has(element) || element.matches(FRAME)) continue;
    freed.add(element);
    HIDING.forEach((name) => element.removeAttribute(name));
  }
}

/** Gives a function that moves the shield to a layer, or with none takes it down. */
export function createShield() {
  let shielded: HTMLElement | undefined;
  let undo: Undo | undefined;

  return (layer?: HTMLElement, above: Element[] = []) => {
    if (layer !== shielded) {
      undo?.();
      undo = (shielded = layer) && raise(layer!);
    }
    // React Aria listens before any shield can, and this is its word for "not outside".
    layer?.toggleAttribute('data-react-aria-top-layer', !above.length);
  };
}

function raise(layer: HTMLElement): Undo {
  const html = document.documentElement;

  // By now React has heard of it, and kits, which listen on the document, have not.
  function stop(event: Event) {
    // A slider follows its touch on the document too.
    const isSlide =
      event.type === 'touchmove' &&
      pressedOn(event, html, (each) => getComputedStyle(each).touchAction === 'none');
    if (!isSlide) event.stopPropagation();
  }

  // Zag, under Ark and Chakra, also listens first, but asks before it closes.
  function refuse(event: Event) {
    if (isInert(event.target as Element)) event.preventDefault();
  }

  return undoAll([
    setStyle(layer, 'pointer-events', 'auto'),
    ...(['pointerdown', 'wheel', 'touchmove'] as const).map((type) =>
      listen(html, type, stop, { passive: true }),
    ),
    listen(window, 'pointerdown.outside' as 'pointerdown', refuse, { capture: true }),
    () => layer.removeAttribute('data-react-aria-top-layer'),
  ]);
}
