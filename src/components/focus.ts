import { isEditable } from '../motion/environment';
import { isInert } from './inert';

const TEXT_FIELD = 'textarea,input:not([type=button],[type=submit],[type=checkbox],[type=radio])';

/** What had focus in each screen when it was last left. */
const openers = /* @__PURE__ */ new WeakMap<Element, HTMLElement>();

export function rememberFocus(screen: HTMLElement | undefined): void {
  const active = document.activeElement as HTMLElement;
  if (screen?.contains(active)) openers.set(screen, active);
}

export function headingOf(screen: Element): HTMLElement | undefined {
  const headings = screen.querySelectorAll<HTMLElement>('h1,h2,h3,h4,h5,h6,[role=heading]');
  return [...headings].find((heading) => !heading.closest('[inert],[hidden]'));
}

/** Focus stays where the screen put it, or else goes to the opener, the heading or the screen. */
export function focusScreen(screen: HTMLElement): void {
  if (screen.contains(document.activeElement)) return;
  [openers.get(screen), headingOf(screen), screen].some((target) => tryFocus(target));
}

export function tryFocus(element: HTMLElement | null | undefined, preventScroll = true): boolean {
  if (!element) return false;
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) element.tabIndex = -1;
  element.focus({ preventScroll });
  return document.activeElement === element;
}

/** Takes focus to a new top screen, and says if it did. Someone typing elsewhere is told instead. */
export function moveFocus(outlet: HTMLElement, screen: HTMLElement, title?: string): boolean {
  const active = document.activeElement;
  const isTyping =
    active &&
    (active.matches(TEXT_FIELD) || isEditable(active)) &&
    !outlet.contains(active) &&
    !isInert(active);
  outlet.lastElementChild!.textContent = isTyping
    ? (title ?? headingOf(screen)?.textContent ?? screen.dataset.stackScreen!)
    : '';
  if (!isTyping) focusScreen(screen);
  return screen.contains(document.activeElement);
}
