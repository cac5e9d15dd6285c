import { native } from './native';

// The DOM as it is drawn, where shadow roots and slots are no boundary.

/** An element and all around it, innermost first. */
export function ancestorsOf(element: Node | null | undefined): HTMLElement[] {
  if (!isElement(element)) return [];
  const parent = element.assignedSlot ?? native(element, 'parentNode');
  return [element, ...ancestorsOf(parent instanceof ShadowRoot ? parent.host : parent)];
}

export function nodesIn(element: Element): Node[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...native(element.shadowRoot ?? element, 'childNodes')];
}

export function elementsIn(element: Element): HTMLElement[] {
  return nodesIn(element).filter(isElement);
}

export function isElement(node: unknown): node is HTMLElement {
  return (node as Node | null)?.nodeType === Node.ELEMENT_NODE;
}

export function contains(outer: Element | undefined, inner: Node | null | undefined): boolean {
  return ancestorsOf(inner).includes(outer as HTMLElement);
}

export function activeElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  return (active?.shadowRoot && activeElement(active.shadowRoot)) ?? active;
}
