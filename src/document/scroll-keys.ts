import { isHandledOrShortcut } from '../dom/events';
import { ancestorsOf, contains, isElement } from '../dom/flat-tree';
import { closest, matches } from '../dom/native';
import { isEditable } from '../dom/traits';

const LINE_PX = 40;
/** A page's worth keeps a little of the last one in view. */
const PAGE = 0.875;
const TAKES_KEYS = 'input,textarea,select,audio,video,[role=dialog],[role=menu],[role=listbox]';

const canScroll = (element: Element) =>
  element.scrollHeight > element.clientHeight &&
  (element === document.scrollingElement ||
    /auto|scroll/.test(getComputedStyle(element).overflowY));

function distanceOf({ key, shiftKey }: KeyboardEvent, { clientHeight, scrollHeight }: Element) {
  const page = clientHeight * PAGE;
  const distances: Record<string, number> = {
    ' ': shiftKey ? -page : page,
    PageDown: page,
    PageUp: -page,
    ArrowDown: LINE_PX,
    ArrowUp: -LINE_PX,
    End: scrollHeight,
    Home: -scrollHeight,
  };
  return distances[key];
}

/**
 * Keys scroll what has focus or is around it, and else the document. Where none of those can move, as
 * after the first load, they scroll the screen in view. That takes no focus from where it is.
 */
export function scrollByKeys(outlet: HTMLElement, signal: AbortSignal): void {
  /** With nothing in focus, a browser goes by what was last pressed. */
  let pressed: Element | undefined;

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    const target = event.composedPath().find(isElement);
    if (!target || isHandledOrShortcut(event)) return;
    if (!/^( |Page.*|Arrow(Up|Down)|Home|End)$/.test(key)) return;
    const isAround = contains(target, outlet) || matches(target, '[data-stack-screen]');
    // Space presses a control.
    const isTaken =
      key === ' ' ||
      isEditable(target) ||
      ancestorsOf(target).some((each) => matches(each, TAKES_KEYS) && !contains(each, outlet));
    if (!isAround && isTaken) return;

    const isLive = pressed?.isConnected && !closest(pressed, '[inert]');
    if (ancestorsOf(target === document.body && isLive ? pressed : target).some(canScroll)) return;
    const scroller = [...outlet.querySelectorAll('[data-stack-scroller]')]
      .filter((each) => !closest(each, '[inert],[aria-hidden=true]') && canScroll(each))
      .pop();
    if (!scroller) return;
    event.preventDefault();
    scroller.scrollBy({ top: distanceOf(event, scroller) });
  }

  addEventListener('keydown', onKeyDown, { signal });
  addEventListener('pointerdown', (event) => (pressed = event.composedPath().find(isElement)), {
    capture: true,
    signal,
  });
}
