/** Scrolls at once, whatever the element's `scroll-behavior`. An axis that is `undefined` stays as it is. */
export function jumpTo(element: Element | undefined, left: number | undefined, top: number): void {
  // jsdom's elements have no `scrollTo`.
  element?.scrollTo?.({ left, top, behavior: 'instant' });
}
