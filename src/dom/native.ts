// A form's fields hide the form's own members of the same name: `<input name="style">` is
// `form.style`. So on an element that may be the app's, members are read through these.

export function native<E extends Node, Key extends keyof E>(element: E, key: Key): E[Key] {
  return Reflect.get(Object.getPrototypeOf(element) as E, key, element);
}

export function matches(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, selector);
}

export function closest(element: Element, selector: string): HTMLElement | null {
  return Element.prototype.closest.call(element, selector) as HTMLElement | null;
}
