import { createClaims, setStyle, undoAll, type Undo } from './claims';

const LIVE = '[aria-live]:not([data-stack-announcer]),[role=status],[role=alert],[role=log]';

const inert = /* @__PURE__ */ createClaims((element) => {
  const wasHidden = element.hasAttribute('aria-hidden');
  element.setAttribute('inert', '');
  if (!wasHidden) element.setAttribute('aria-hidden', 'true');
  return () => {
    element.removeAttribute('inert');
    if (!wasHidden) element.removeAttribute('aria-hidden');
  };
});

const isolated = /* @__PURE__ */ createClaims((element) =>
  setStyle(element, 'isolation', 'isolate'),
);

const locked = /* @__PURE__ */ createClaims((html) => {
  // The window takes its overflow from `body`, unless `html` sets one.
  const owner = /auto|scroll|hidden|clip/.test(getComputedStyle(html).overflow)
    ? html
    : document.body;
  const hasScrollbar = innerWidth > html.clientWidth;
  return undoAll([
    hasScrollbar && setStyle(html, 'scrollbar-gutter', 'stable'),
    setStyle(owner, 'overflow-x', 'hidden'),
    setStyle(owner, 'overflow-y', 'hidden'),
  ]);
});

/** All that a dialog covers. What a UI kit portals to `body` later is not part of it. */
function pageBehind(layer: HTMLElement, parent: Element = document.body): HTMLElement[] {
  return ([...parent.children] as HTMLElement[]).flatMap((child) => {
    if (child === layer || child.matches(LIVE)) return [];
    if (child.contains(layer)) return pageBehind(layer, child);
    if (child.hasAttribute('inert')) return inert.has(child) ? [child] : [];
    if (child.querySelector(LIVE)) return pageBehind(layer, child);
    return parent === document.body && isEmpty(child) ? [] : [child];
  });
}

/** An empty child of `body` is a UI kit's place for popups and toasts to come. */
function isEmpty(element: Element): boolean {
  const content = 'a,button,input,select,textarea,iframe,img,[tabindex="0"]';
  return !element.textContent && !element.matches(content) && !element.querySelector(content);
}

export function makePageInert(layer: HTMLElement): Undo {
  return undoAll(pageBehind(layer).map(inert.add));
}

/**
 * Stops the page scrolling, and lifts the dialog just above it. A fixed high `z-index` would also
 * bury the selects and toasts that belong on top.
 */
export function coverPage(layer: HTMLElement): Undo {
  const page = pageBehind(layer);
  const highest = Math.max(0, ...page.map((part) => Number(getComputedStyle(part).zIndex) || 0));
  layer.style.zIndex = `var(--stack-modal-z, ${highest})`;
  return undoAll([...page.map(isolated.add), locked.add(document.documentElement)]);
}
