import { ancestorsOf, elementsIn } from '../../../dom/flat-tree';
import { closest, matches } from '../../../dom/native';
import { findIn, floats, FRAME, hasContent, isShown, isVacant, LIVE, OURS } from './kinds';
import { OVERLAY, POPUP, shows, type Region } from './kinds';
import { zIndexOf } from './stacking';

/**
 * Divides the document into as few regions as keep apart what must be, in the order of the DOM.
 * `arrivals` are elements that have come since a dialog opened.
 */
export function survey(layers: Element[], arrivals: Set<Element>): Region[] {
  const aroundLayers = new Set(layers.flatMap(ancestorsOf));
  const among = (parent: Element) => elementsIn(parent).flatMap(regionsOf);

  /** For a child of `body`, or of anything else that is only a container. */
  function regionsOf(element: HTMLElement): Region[] {
    const own = (kind: Region['kind']) => ({ element, whole: element, kind });
    if (matches(element, OURS)) return [own('ours')];
    if (aroundLayers.has(element)) return among(element);
    if (!isShown(element)) return [];
    if (matches(element, LIVE) || holdsMain(element) || !isVacant(element)) {
      return partsOf(own(isPage(element) ? 'page' : 'float'));
    }
    // What is in a raised container can come down only with it.
    const inside = among(element);
    const isRaised = zIndexOf(element) > 0 && inside.some(({ kind }) => kind !== 'live');
    return isRaised ? [own('float')] : inside;
  }

  function partsOf(region: Region): Region[] {
    const { element, whole } = region;
    const parts = () =>
      elementsIn(element).flatMap((part) => partsOf({ ...region, element: part }));
    if (matches(element, OURS)) return [];
    if (matches(element, FRAME)) return element.hasAttribute('inert') ? [] : parts();

    const hasOverlay = shows(element, OVERLAY);
    if (hasOverlay && isAll(element, OVERLAY)) {
      return [{ element, whole: element, kind: 'float' }];
    }
    if (!hasOverlay && !findIn(element, LIVE).length) return [region];
    if (isToast(element)) return [{ element, whole, kind: 'live' }];
    // A raised bar comes down whole, even if a live region in it stays live.
    return zIndexOf(element) > 0 ? [region] : parts();
  }

  /** A new one may have its buttons beside its message. */
  function isToast(element: Element) {
    return isAll(element, arrivals.has(element) ? `${LIVE},a,button,img,svg` : LIVE);
  }

  return among(document.body);
}

/** Whether an element is one of these, or only a floating box around them. */
function isAll(element: Element, selector: string): boolean {
  if (matches(element, selector)) return true;
  return floats(element) && !hasContent(element, (part) => matches(part, selector));
}

function holdsMain(element: Element): boolean {
  return findIn(element, 'main,[role=main]').some((main) => !closest(main, POPUP));
}

/** Content that loads late is still the page. */
function isPage(element: HTMLElement): boolean {
  if (holdsMain(element)) return true;
  return !floats(element) && element.offsetHeight > 0 && !isAll(element, POPUP);
}

/** What to make inert: all of a region but its live regions, which must go on being heard. */
export function silentPartsOf(element: HTMLElement): HTMLElement[] {
  if (matches(element, LIVE)) return [];
  const isSplit = matches(element, FRAME) || findIn(element, LIVE).length;
  return isSplit ? elementsIn(element).flatMap(silentPartsOf) : [element];
}
