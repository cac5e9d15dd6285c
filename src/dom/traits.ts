import { matches } from './native';

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Whether an element is the root of a rich text field. */
export function isEditable(element: Element): boolean {
  return matches(element, '[contenteditable=""],[contenteditable=true]');
}
