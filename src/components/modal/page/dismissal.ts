import { activeElement, ancestorsOf, contains, isElement } from '../../../motion/flat-tree';
import { tryFocus } from '../../focus';
import { isInert } from '../../inert';
import { findTop, type Top } from './dialogs';
import { findIn, floats, isShown, OURS } from './kinds';
import { hideFromKit } from './shield';
import { listen, shared, undoAll } from './undo';

// One Escape, or one press outside, closes one layer. Kits don't agree on how to say that they have
// used one, so the page is looked at before anyone hears of it, and again after everyone has.

/** Safari ends a composition before its `keydown`, and marks that with this code alone. */
const IME_KEY_CODE = 229;
/** The browser closes these on Escape, but only after every listener has run. */
const NATIVE_LAYERS = 'dialog[open],[popover]:not([popover=manual])';
const EXPANDED = '[aria-expanded=true]';
const POPUP_CONTROL = '[aria-haspopup]:not([aria-haspopup=false]),[role=combobox]';

interface Turn {
  top: Top;
  /** A control of the dialog says that its popup is open. */
  hasPopup: boolean;
  /** Whether anything has closed, or changed in a way that the user would take for an answer. */
  wasUsed(): boolean;
}

let escape: { event: Event; onBubbled(): void } | undefined;
let press: Turn | undefined;
/** The last one was spoken for, and nothing came of it. So the next is the dialog's. */
let wasWasted = false;

/** This starts before any dialog opens, to come ahead of kits that also listen on the window. */
export const watchDismissal = /* @__PURE__ */ shared(() =>
  undoAll([
    listen(window, 'keydown', onKeyDown, { capture: true }),
    listen(window, 'keydown', (event) => event === escape?.event && escape.onBubbled()),
    listen(window, 'pointerdown', onPointerDown, { capture: true }),
    () => void (escape = press = undefined),
  ]),
);

function startTurn(more: () => unknown[] = () => []): Turn | undefined {
  const top = findTop();
  if (!top) return;
  const expanded = () =>
    [...top.dialog.element.querySelectorAll(EXPANDED)].filter(
      (each) => !each.closest('[data-status=covered]'),
    );
  const look = ({ above }: Top) => [
    expanded().length,
    above.map(({ outerHTML }) => outerHTML).join(),
    ...more(),
  ];
  const before = look(top);
  return {
    top,
    hasPopup: expanded().some((each) => each.matches(POPUP_CONTROL) && !controlsInPlace(each)),
    wasUsed() {
      const now = findTop();
      return now?.dialog !== top.dialog || look(now).some((sign, at) => sign !== before[at]);
    },
  };
}

/** As the field of a command palette does, whose list is always open and is no popup. */
function controlsInPlace(control: Element): boolean {
  const root = control.getRootNode() as Document;
  const around = ancestorsOf(root.getElementById(control.getAttribute('aria-controls') ?? ''));
  return !!around.find(floats)?.matches(OURS);
}

function endTurn(turn: Turn, isSpokenFor: boolean, close: () => void) {
  const wasUsed = turn.wasUsed();
  wasWasted = !wasUsed && isSpokenFor && !wasWasted;
  if (!wasUsed && !wasWasted) close();
}

/** A popup may close in the last listener of all. */
const mustWait = ({ hasPopup, top }: Turn) => hasPopup || top.above.length > 0;

function onKeyDown(event: KeyboardEvent) {
  if (event.key !== 'Escape') return void (wasWasted = false);
  const target = event.composedPath().find(isElement);
  const turn = startTurn(() => [activeElement(), (target as HTMLInputElement)?.value]);
  if (!turn || isForAnother(turn.top, target)) return;
  const { dialog, isOverKit } = turn.top;
  const isNoPress = event.repeat || event.isComposing || event.keyCode === IME_KEY_CODE;
  if (isOverKit && !turn.hasPopup) hideFromKit(event);
  if (isNoPress) return;

  let isHandled: boolean | undefined;
  const end = () => {
    escape = undefined;
    endTurn(turn, turn.hasPopup || (isHandled ?? event.defaultPrevented), dialog.onEscape);
  };
  // For one that is stopped on its way.
  const timer = setTimeout(end);
  escape = {
    event,
    onBubbled() {
      isHandled = event.defaultPrevented;
      // Or else a native dialog beneath would close too.
      if (!mustWait(turn) || dialog.element.closest('dialog')) event.preventDefault();
      if (mustWait(turn)) return;
      clearTimeout(timer);
      end();
    },
  };
}

function isForAnother({ dialog: { element }, above }: Top, target: Element | undefined): boolean {
  const isNativeAbove = (other: Element) =>
    other.checkVisibility?.() && !isInert(other) && !contains(other, element);
  const natives = [document, element].flatMap((root) => [...root.querySelectorAll(NATIVE_LAYERS)]);
  if (natives.some(isNativeAbove)) return true;
  if (contains(element, target)) return false;
  const around = ancestorsOf(target);
  return above.some(
    (each) => around.includes(each) || findIn(each, '[aria-modal=true]').some(isShown),
  );
}

function onPointerDown(event: PointerEvent) {
  const isOnBackdrop = event.composedPath().find(isElement)?.matches('[data-stack-backdrop]');
  press = isOnBackdrop ? startTurn() : undefined;
  if (!isOnBackdrop) wasWasted = false;
}

/** Focus stays in the dialog. A control whose popup is open loses it, since many close on that. */
export function onBackdropDown(panel: HTMLElement): void {
  if (press && mustWait(press)) tryFocus(panel);
}

export function onBackdropClick(close: () => void): void {
  const turn = press ?? startTurn();
  press = undefined;
  if (!turn) return;
  const end = () => endTurn(turn, turn.hasPopup, close);
  if (mustWait(turn)) setTimeout(end);
  else end();
}
