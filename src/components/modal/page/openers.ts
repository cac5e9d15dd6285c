import { activeElement, ancestorsOf, elementsIn, isElement } from '../../../dom/flat-tree';
import { closest, matches } from '../../../dom/native';
import { listen, shared, undoAll } from '../../../dom/undo';
import { isFocusLost } from '../../focus';
import { isInert } from '../../inert';
import { DIALOG, findIn, isShown, LIVE, OURS, POPUP } from './kinds';

interface Stop {
  element: HTMLElement;
  popup?: Element;
}

/** The way that the user came: a control of the page, and then one in each popup or dialog. */
let trail: Stop[] = [];

/** A press counts too: Safari gives a button no focus, nor do some kits a menu's trigger. */
export const watchOpeners = /* @__PURE__ */ shared(() => {
  noteFocus();
  const onPress = (event: Event) =>
    note(
      event
        .composedPath()
        .filter(isElement)
        .find((each) => matches(each, 'button,a[href],[tabindex]')),
    );
  return undoAll([
    listen(window, 'focusin', noteFocus, { capture: true }),
    listen(window, 'pointerdown', onPress, { capture: true }),
    () => void (trail = []),
  ]);
});

/** Focus that moves within a shadow root is not heard of outside it, so a move also calls this. */
export function noteFocus(): void {
  if (!isFocusLost()) note(activeElement()!);
}

function note(element: HTMLElement | undefined) {
  if (!element) return;
  const popup = popupOf(element);
  const at = popup ? trail.findIndex((stop) => stop.popup === popup) : 0;
  const earlier = (at < 0 ? trail : trail.slice(0, at)).filter((stop) => stop.element.isConnected);
  trail = [...earlier, { element, popup }];
}

/** The popup or dialog that an element is in. For a popup with no role, its trigger stands. */
function popupOf(element: HTMLElement): Element | undefined {
  // A kit may focus the box around its menu.
  const inside = element.tabIndex < 0 && elementsIn(element).find((each) => matches(each, POPUP));
  const popup = inside || ancestorsOf(element).find((each) => matches(each, `${POPUP},${OURS}`));
  const trigger = trail.find((stop) => stop.popup === popup)?.element;
  return trigger !== element && trigger && matches(trigger, '[aria-expanded=true]')
    ? trigger
    : popup;
}

/** Where focus should return to, the best first. A menu's item will be gone, but not its trigger. */
export const findOpeners = () => trail.map(({ element }) => element).reverse();

let stopCatching: (() => void) | undefined;

/**
 * Calls back if focus falls to `body` as the kits' layers close. A kit's dialog that opened as ours
 * closed will try to give it back to a button of ours, and that may be long after.
 */
export function catchFocus(onLost: () => void): void {
  stopCatching?.();
  const { body } = document;
  const observer = new MutationObserver(schedule);
  let frame = 0;

  // Two frames, so that the kit has had its turn.
  function schedule() {
    frame ||= requestAnimationFrame(() => (frame = requestAnimationFrame(check)));
  }

  function check() {
    frame = 0;
    if (isFocusLost()) onLost();
    const popups = isFocusLost() ? findIn(body, DIALOG) : ancestorsOf(activeElement());
    const isKits = (each: Element) =>
      matches(each, POPUP) && !closest(each, `${OURS},${LIVE}`) && isShown(each) && !isInert(each);
    if (!popups.some(isKits)) stopCatching?.();
  }

  if (!globalThis.requestAnimationFrame) return;
  stopCatching = () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    stopCatching = undefined;
  };
  observer.observe(body, { subtree: true, childList: true, attributes: true });
  schedule();
}
