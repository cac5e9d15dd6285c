// A `pop` from a click or key handler goes back, and one from anywhere else finishes its screen.
// `window.event` can't tell the two apart: it is not set inside a shadow root, and UI kits call
// their handlers from events of their own. So the last input event is noted as it starts.

const INPUTS = 'click keydown keyup pointerdown pointerup mousedown mouseup touchend cancel';

/** Weak, so that it does not keep a removed screen's elements alive. */
let lastInput: WeakRef<Event> | undefined;

function noteInput(event: Event) {
  lastInput = new WeakRef(event);
}

/** It may be called many times, since a listener that is already there is not added again. */
export function watchInput(): void {
  for (const type of INPUTS.split(' '))
    globalThis.document?.addEventListener(type, noteInput, true);
}

/** Whether the calling code handles a click or a key, and not a submit that one of those caused. */
export function isHandlingInput(): boolean {
  return !!lastInput?.deref()?.eventPhase && globalThis.event?.type !== 'submit';
}

/**
 * For when a click has finished a screen. Code that awaited the screen's result runs while that
 * click is still being dispatched, but is no handler of it.
 */
export function forgetInput(): void {
  lastInput = undefined;
}
