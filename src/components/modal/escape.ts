import type { Undo } from './claims';

/** Safari ends a composition before its `keydown`, and marks that with this code alone. */
const IME_KEY_CODE = 229;

const listeners: unknown[] = [];

/** Calls back for an Escape that nothing else has taken, while no later dialog is open. */
export function watchEscape(onEscape: () => void): Undo {
  function listener(event: KeyboardEvent) {
    const isTaken = event.defaultPrevented || event.isComposing || event.keyCode === IME_KEY_CODE;
    if (event.key !== 'Escape' || event.repeat || isTaken || listeners.at(-1) !== listener) return;
    event.preventDefault();
    onEscape();
  }

  listeners.push(listener);
  // On the window, so that every other layer has had its turn.
  addEventListener('keydown', listener);
  return () => {
    listeners.splice(listeners.indexOf(listener), 1);
    removeEventListener('keydown', listener);
  };
}
