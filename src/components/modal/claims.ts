export type Undo = () => void;

export function undoAll(undos: (Undo | false)[]): Undo {
  return () => undos.forEach((undo) => undo && undo());
}

/**
 * Shares a change to an element among dialogs: it is made for the first that claims it, and undone
 * after the last, in whatever order they close.
 */
export function createClaims() {
  const claims = new Map<Element, { count: number; undo: Undo }>();
  return {
    has: (element: Element) => claims.has(element),
    add(element: Element, change: () => Undo): Undo {
      const claim = claims.get(element) ?? { count: 0, undo: change() };
      claims.set(element, claim);
      claim.count++;
      return () => {
        if (--claim.count) return;
        claims.delete(element);
        claim.undo();
      };
    },
  };
}

/** The undo leaves alone a value that someone else has set since. */
export function setStyle({ style }: HTMLElement, property: string, value: string): Undo {
  const before = style.getPropertyValue(property);
  style.setProperty(property, value);
  return () => {
    if (style.getPropertyValue(property) === value) style.setProperty(property, before);
  };
}

/** An attribute that is already there is someone else's, and stays. */
export function addAttribute(element: Element, name: string, value: string): Undo | false {
  if (element.hasAttribute(name)) return false;
  element.setAttribute(name, value);
  return () => element.removeAttribute(name);
}
