import { isElement } from '../../dom/flat-tree';
import { matches } from '../../dom/native';
import { isEditable } from '../../dom/traits';

// What a press has landed on, and whose it is.

const KEEPS_GESTURES = '[data-no-swipe],input,textarea,select,[role=slider]';

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Whether any element from the press up to the surface passes a test. Ask while it is dispatched. */
export function pressedOn(
  press: Event,
  surface: Element,
  test: (element: Element) => unknown,
): boolean {
  const path = press.composedPath();
  return path.slice(0, path.indexOf(surface)).filter(isElement).some(test);
}

/** Whether an element can scroll back towards its top or leading edge. */
export function isScrolled(element: Element, axis: 'X' | 'Y'): boolean {
  const [edge, size, flow] =
    axis === 'X' ? (['Left', 'Width', 'row'] as const) : (['Top', 'Height', 'column'] as const);
  const { flexDirection, overflow } = getComputedStyle(element);
  const offset = Math.abs(element[`scroll${edge}`]);
  // A reversed list, such as a chat, counts from its far end.
  const isReversed = flexDirection === `${flow}-reverse` && /auto|scroll/.test(overflow);
  return (isReversed ? element[`scroll${size}`] - element[`client${size}`] - offset : offset) >= 1;
}

export function isSpokenFor(press: Event, surface: Element): boolean {
  const selection = getSelection();
  return (
    (!!selection?.toString() && selection.containsNode(press.target as Node, true)) ||
    pressedOn(press, surface, (element) => {
      return (
        matches(element, KEEPS_GESTURES) ||
        isEditable(element) ||
        getComputedStyle(element).touchAction === 'none'
      );
    })
  );
}
