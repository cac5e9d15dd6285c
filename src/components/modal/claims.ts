export type Undo = () => void;

/**
 * Shares a change to an element among dialogs: it is made for the first that claims it, and undone
 * after the last, in whatever order they close.
 */
export function createClaims(change: (element: HTMLElement) => Undo) {
  const claims = new WeakMap<HTMLElement, { count: number; undo: Undo }>();
  return {
    has: (element: HTMLElement) => claims.has(element),
    add(element: HTMLElement): Undo {
      const claim = claims.get(element) ?? { count: 0, undo: change(element) };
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

export function setStyle({ style }: HTMLElement, property: string, value: string): Undo {
  const before = style.getPropertyValue(property);
  style.setProperty(property, value);
  return () => style.setProperty(property, before);
}

export function undoAll(undos: (Undo | false)[]): Undo {
  return () => undos.forEach((undo) => undo && undo());
}
