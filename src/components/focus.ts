import { activeElement, contains } from '../dom/flat-tree';
import { closest, matches, native } from '../dom/native';
import { isEditable } from '../dom/traits';
import { nextFrame } from '../dom/undo';
import { isInert } from './inert';

const TEXT_FIELD = 'textarea,input:not([type=button],[type=submit],[type=checkbox],[type=radio])';
/** About a second, which outlasts a menu's exit. */
const MENU_EXIT_FRAMES = 60;

/** What had focus in each screen when it was last left. */
const openers = /* @__PURE__ */ new WeakMap<Element, HTMLElement>();

let isGivingFocus = false;

/** Whether the focus event that is being handled is of our making, and so no sign of the user's intent. */
export const isFocusGiven = () => isGivingFocus;

export const hasFocus = (element: Element | undefined) => contains(element, activeElement());

export function isFocusLost(): boolean {
  const active = activeElement();
  return !active || active === document.body || isInert(active);
}

/** `within` is where focus must be for it to count. */
export function rememberFocus(
  screen: HTMLElement | undefined,
  isCovered: boolean,
  within = screen,
): void {
  if (!isCovered) openers.delete(screen!);
  else if (screen && hasFocus(within)) openers.set(screen, activeElement()!);
}

export function headingOf(screen: Element): HTMLElement | undefined {
  const headings = screen.querySelectorAll<HTMLElement>('h1,h2,h3,h4,h5,h6,[role=heading]');
  return [...headings].find((heading) => !isInert(heading) && !closest(heading, '[hidden]'));
}

/** Focus stays where the screen put it, or else goes to the opener, the heading or the screen. */
export function focusScreen(screen: HTMLElement): void {
  // Nothing else can take focus until full screen has ended, which takes a moment.
  if (document.fullscreenElement && !contains(document.fullscreenElement, screen)) {
    const retry = () => isInert(screen) || focusScreen(screen);
    document.addEventListener('fullscreenchange', retry, { once: true });
  }
  if (hasFocus(screen)) return;
  [openers.get(screen), headingOf(screen), screen].some((target) => tryFocus(target));
}

/** For content that comes after its screen has taken focus, unless the content or the user has moved that. */
export function focusContent(screen: HTMLElement): void {
  const isUnclaimed = activeElement() === screen || isFocusLost();
  if (isUnclaimed && !isInert(screen) && !tryFocus(headingOf(screen))) tryFocus(screen);
}

export function tryFocus(element: HTMLElement | null | undefined, preventScroll = true): boolean {
  if (!element) return false;
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) element.tabIndex = -1;
  isGivingFocus = true;
  native(element, 'focus').call(element, { preventScroll });
  isGivingFocus = false;
  return hasFocus(element);
}

/**
 * Takes focus to a new top screen, and says if it did. Someone who is typing elsewhere, or whose focus
 * `isKept` in a split's list, is told of the screen instead.
 */
export function moveFocus(
  outlet: HTMLElement,
  screen: HTMLElement,
  title?: string,
  isKept?: boolean,
): boolean {
  const active = activeElement();
  const isTyping =
    active &&
    (matches(active, TEXT_FIELD) || isEditable(active)) &&
    !hasFocus(outlet) &&
    !isInert(active);
  const stays = isKept || isTyping;
  outlet.lastElementChild!.textContent = stays ? nameOf(screen, title) : '';
  if (!stays) {
    focusScreen(screen);
    awaitFocus(screen, MENU_EXIT_FRAMES);
  }
  return hasFocus(screen);
}

export function nameOf(screen: HTMLElement, title?: string): string {
  return title ?? headingOf(screen)?.textContent ?? screen.dataset.stackScreen!;
}

/** The menu that made a move may hold focus until it has closed, and then drop it. */
function awaitFocus(screen: HTMLElement, frames: number) {
  if (!frames || hasFocus(screen)) return;
  nextFrame(() => {
    if (isFocusLost()) focusScreen(screen);
    awaitFocus(screen, frames - 1);
  });
}
