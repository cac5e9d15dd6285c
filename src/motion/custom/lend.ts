/** What the outlet itself changes on a screen as the stack moves. */
const OUTLETS_OWN = [
  'position',
  'top',
  'right',
  'bottom',
  'left',
  'z-index',
  'visibility',
  'content-visibility',
  'grid-row-start',
  'grid-row-end',
  'grid-column-start',
  'grid-column-end',
];

/**
 * Lends an element to an app's animation code until the signal aborts, and then takes off the
 * animations and inline styles that it left. Gives a function that takes off the styles again.
 */
export function lend(element: HTMLElement, until: AbortSignal): () => void {
  const { style } = element;
  const before = new Map([...style].map((name) => [name, style.getPropertyValue(name)]));
  const animations = element.getAnimations();

  function restore(names: string[]) {
    for (const name of names) {
      const value = before.get(name) ?? '';
      if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
    }
  }
  const clean = () =>
    restore([...style, ...before.keys()].filter((name) => !OUTLETS_OWN.includes(name)));

  // React changes these only in the task that ends the loan, so a change seen here is the app's.
  const observer = new MutationObserver(() => restore(OUTLETS_OWN));
  observer.observe(element, { attributeFilter: ['style'] });

  until.addEventListener('abort', () => {
    observer.disconnect();
    for (const animation of element.getAnimations()) {
      // One that a stylesheet started has a constructor of its own, and is not the app's script's.
      if (animation.constructor === Animation && !animations.includes(animation))
        animation.cancel();
    }
    clean();
  });
  return clean;
}
