import { addAttribute, createClaims, setStyle, undoAll, type Undo } from './claims';

const LAYER = '[data-stack-layer]';
/** The last is Radix's list of toasts, which has no live region until a toast comes. */
const LIVE =
  '[aria-live]:not([data-stack-announcer]),[role=status],[role=alert],[role=log],[role=region][tabindex="-1"]>ol';
const CONTENT = 'a,button,input,select,textarea,iframe,img,[tabindex="0"]';

const inert = /* @__PURE__ */ createClaims();
const lowered = /* @__PURE__ */ createClaims();

export function makePageInert(layer: HTMLElement): Undo {
  const disable = (part: Element) =>
    undoAll([addAttribute(part, 'inert', ''), addAttribute(part, 'aria-hidden', 'true')]);
  return undoAll(pageBehind(layer).map((part) => inert.add(part, () => disable(part))));
}

/**
 * Brings the page down under the dialog, with its parts in the order that they had. Raising the
 * dialog over the page instead would also bury the selects and toasts that belong on top.
 */
export function lowerPage(layer: HTMLElement): Undo {
  // A raised bar comes down whole, even if a live region in it stays live.
  const page = pageBehind(layer, (element) => levelOf(element) > 0);
  const levels = [...new Set(page.map(levelOf))].filter((level) => level > 0).sort((a, b) => a - b);
  layer.style.zIndex = `var(--stack-modal-z, ${levels.length})`;

  function lower(part: HTMLElement) {
    const rank = levels.indexOf(levelOf(part)) + 1;
    return undoAll([
      rank > 0 && setStyle(part, 'z-index', `${rank}`),
      setStyle(part, 'isolation', 'isolate'),
    ]);
  }
  return undoAll(page.map((part) => lowered.add(part, () => lower(part))));
}

/**
 * All that a dialog covers, in as few elements as will leave out live regions and the dialogs above
 * it. What a UI kit portals to `body` later is no part of it.
 */
function pageBehind(layer: HTMLElement, staysWhole?: (element: Element) => boolean): HTMLElement[] {
  const partsIn = (parent: Element) => ([...parent.children] as HTMLElement[]).flatMap(partsOf);

  function partsOf(element: HTMLElement): HTMLElement[] {
    if (element.matches(LAYER)) return precedes(element, layer) ? [element] : [];
    if (element.contains(layer)) return partsIn(element);
    if (element.matches(LIVE) || isPortalRoot(element)) return [];
    if (element.hasAttribute('inert')) return inert.has(element) ? [element] : [];
    if (!element.querySelector(LIVE)) return [element];
    const parts = partsIn(element);
    return parts.length && staysWhole?.(element) ? [element] : parts;
  }
  return partsIn(document.body);
}

function levelOf(element: Element): number {
  return Number(getComputedStyle(element).zIndex);
}

function precedes(one: Node, other: Node): boolean {
  return !!(one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/** An empty child of `body` is a UI kit's place for popups and toasts to come. */
function isPortalRoot(element: Element): boolean {
  if (element.parentElement !== document.body) return false;
  return !element.textContent && !element.matches(CONTENT) && !element.querySelector(CONTENT);
}
