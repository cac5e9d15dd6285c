import { isInert } from '../inert';
import type { Undo } from './claims';

/** Safari ends a composition before its `keydown`, and marks that with this code alone. */
const IME_KEY_CODE = 229;
/** The browser closes these on Escape, but only after every listener has run. */
const NATIVE_LAYERS = 'dialog[open],[popover]:not([popover=manual])';

/** Calls back for an Escape that is this dialog's. One that lies under another dialog is inert. */
export function watchEscape(layer: HTMLElement, onEscape: () => void): Undo {
  const isAbove = (other: Element) =>
    other.checkVisibility?.() && !isInert(other) && !other.contains(layer);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.repeat || event.defaultPrevented) return;
    if (event.isComposing || event.keyCode === IME_KEY_CODE) return;
    if (isInert(layer) || [...document.querySelectorAll(NATIVE_LAYERS)].some(isAbove)) return;
    event.preventDefault();
    onEscape();
  }

  // On the window, so that every other layer has had its turn.
  addEventListener('keydown', onKeyDown);
  return () => removeEventListener('keydown', onKeyDown);
}
