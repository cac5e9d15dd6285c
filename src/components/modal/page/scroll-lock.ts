import { shared, undoAll, type Undo } from '../../../dom/undo';

/**
 * Stops the window scrolling. The page keeps its place, and the room that its scrollbar took. This
 * is a stylesheet, since kits save the inline styles of `html` and `body`, and restore them later.
 */
export const lockScroll = /* @__PURE__ */ shared(() => {
  const { documentElement: html, body } = document;
  let hasScrollbar = false;
  let unlock: Undo | undefined;

  // The window takes its overflow from `body`, unless `html` sets one. Were a kit to lock the other
  // as well, `body` would become a scroller of its own, and the page would jump.
  const [owner, other] = setsOverflow(html) ? [html, body] : [body, html];
  const rules = `${owner.localName}{overflow:hidden!important}${
    setsOverflow(other) ? '' : `${other.localName}{overflow:visible!important}`
  }`;

  // A kit's lock that came first hides the scrollbar, and gives its room back as it ends.
  function lock() {
    if (hasScrollbar) return;
    unlock?.();
    hasScrollbar = innerWidth > html.clientWidth;
    unlock = addRules(hasScrollbar ? `${rules}html{scrollbar-gutter:stable}` : rules);
  }

  const observer = new MutationObserver(lock);
  for (const element of [html, body]) observer.observe(element, { attributes: true });
  lock();
  return undoAll([() => observer.disconnect(), () => unlock!()]);
});

const setsOverflow = (element: Element) =>
  /auto|scroll|hidden|clip/.test(getComputedStyle(element).overflow);

/** No CSP blocks a constructed stylesheet. Safari before 16.4 and jsdom have none. */
function addRules(rules: string): Undo {
  if (!document.adoptedStyleSheets) {
    const style = document.head.appendChild(document.createElement('style'));
    style.textContent = rules;
    return () => style.remove();
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
