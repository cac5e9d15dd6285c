// A `pop` from a click or key handler goes back, and one from anywhere else finishes its screen.
// `window.event` can't tell the two apart: it is not set inside a shadow root, and UI kits call
// their handlers from events of their own. So the last input event is noted as it starts.

const INPUTS = 'click keydown keyup pointerdown pointerup mousedown mouseup touchend cancel';

/** Weak, so that it does not keep a removed screen's elements alive. */
let lastInput: WeakRef<Event> | undefined;

function noteInput(event: Event) {
  lastInput = new WeakRef(event);
  // A click or a key may submit a form. That event does not leave its shadow root.
  (event.composedPath()[0] as Node).getRootNode().addEventListener('submit', forgetInput, true);
}

/** It may be called many times, since a listener that is already there is not added again. */
export function watchInput(): void {
  for (const type of INPUTS.split(' '))
    globalThis.document?.addEventListener(type, noteInput, true);
}

/** Whether the calling code handles a click or a key, and not a submit that one of those caused. */
export function isHandlingInput(): boolean {
  return !!lastInput?.deref()?.eventPhase;
}

/**
 * For when a click has submitted a form or finished a screen. The submit handler, and code that
 * awaited the result, run while that click is still being dispatched, but are no handlers of it.
 */
export function forgetInput(): void {
  lastInput = undefined;
}
