import { activeElement, ancestorsOf, contains, isElement } from '../../../dom/flat-tree';
import { closest, matches } from '../../../dom/native';
import { listen, shared, undoAll } from '../../../dom/undo';
import { tryFocus } from '../../focus';
import { isInert } from '../../inert';
import { refreshTop, type Dialog, type Top } from './dialogs';
import { findIn, floats, isShown, OURS, POPUP } from './kinds';
import { hideFromKit } from './shield';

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
  /** A popup may close in the last listener of all. */
  mayCloseLate: boolean;
  /** Something is expanded, which may be a popup that does not say so. */
  hasExpanded: boolean;
  /** Whether anything has closed, or changed in a way that the user would take for an answer. */
  wasUsed(): boolean;
}

let escape: { event: Event; onBubbled(): void } | undefined;
let press: Turn | undefined;
/** The last one there was spoken for, and nothing came of it. So the next is the dialog's. */
let wastedOn: Dialog | undefined;

/** This starts before any dialog opens, to come ahead of kits that also listen on the window. */
export const watchDismissal = /* @__PURE__ */ shared(() =>
  undoAll([
    listen(window, 'keydown', onKeyDown, { capture: true }),
    listen(window, 'keydown', (event) => event === escape?.event && escape.onBubbled()),
    listen(window, 'pointerdown', onPointerDown, { capture: true }),
    listen(window, 'mousedown', onMouseDown),
    () => void (escape = press = wastedOn = undefined),
  ]),
);

function startTurn(more: () => unknown[] = () => []): Turn | undefined {
  const top = refreshTop();
  if (!top) return;
  const panel = top.dialog.element;
  const expanded = () =>
    [...panel.querySelectorAll(EXPANDED)].filter((each) => !closest(each, '[data-status=covered]'));
  const look = ({ above }: Top) => [above.map(({ outerHTML }) => outerHTML).join(), ...more()];
  // Only a fall in these counts, so that a control can't use up Escapes for ever.
  const count = () => [
    expanded().length,
    panel.querySelectorAll('*').length,
    [...panel.querySelectorAll(POPUP)].filter(isShown).length,
  ];
  const [looked, counted] = [look(top), count()];
  const hasPopup = expanded().some(
    (each) => matches(each, POPUP_CONTROL) && !controlsInPlace(each),
  );
  return {
    top,
    hasPopup,
    mayCloseLate: hasPopup || top.above.length > 0,
    hasExpanded: counted[0]! > 0,
    wasUsed() {
      const now = refreshTop();
      return (
        now?.dialog !== top.dialog ||
        look(now).some((sign, at) => sign !== looked[at]) ||
        count().some((number, at) => number < counted[at]!)
      );
    },
  };
}

/** As the field of a command palette does, whose list is always open and is no popup. */
function controlsInPlace(control: Element): boolean {
  const root = control.getRootNode() as Document;
  const around = ancestorsOf(root.getElementById(control.getAttribute('aria-controls') ?? ''));
  const floating = around.find(floats);
  return !!floating && matches(floating, OURS);
}

function endTurn(turn: Turn, isSpokenFor: boolean, close: () => void) {
  const wasUsed = turn.wasUsed();
  const { dialog } = turn.top;
  wastedOn = !wasUsed && isSpokenFor && wastedOn !== dialog ? dialog : undefined;
  if (!wasUsed && !wastedOn) close();
}

function onKeyDown(event: KeyboardEvent) {
  if (event.key !== 'Escape') return void (wastedOn = undefined);
  const target = event.composedPath().find(isElement);
  const turn = startTurn(() => [activeElement(), (target as HTMLInputElement)?.value]);
  if (!turn || isForAnother(turn.top, target)) return;
  const { dialog, isOverKit } = turn.top;
  const isNoPress = event.repeat || event.isComposing || event.keyCode === IME_KEY_CODE;
  const isStopped = isOverKit && !hideFromKit(event, turn.hasPopup) && !turn.hasPopup;
  if (isStopped) event.stopImmediatePropagation();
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
      if (!turn.mayCloseLate || dialog.element.closest('dialog')) event.preventDefault();
      // What a handler has done may not be drawn yet.
      if (turn.mayCloseLate || isHandled) return;
      clearTimeout(timer);
      end();
    },
  };
  if (isStopped) escape.onBubbled();
}

function isForAnother({ dialog: { element }, above }: Top, target: Element | undefined): boolean {
  const isNativeAbove = (other: Element) =>
    other.checkVisibility?.() && !isInert(other) && !contains(other, element);
  const natives = [document, element].flatMap((root) => [...root.querySelectorAll(NATIVE_LAYERS)]);
  if (natives.some(isNativeAbove)) return true;
  if (contains(element, target)) return false;
  return above.some(
    (each) => contains(each, target) || findIn(each, '[aria-modal=true]').some(isShown),
  );
}

const isOnBackdrop = (event: Event) =>
  event.composedPath().some((each) => isElement(each) && matches(each, '[data-stack-backdrop]'));

function onPointerDown(event: PointerEvent) {
  press = isOnBackdrop(event) ? startTurn() : undefined;
  if (!press) wastedOn = undefined;
}

/**
 * Keeps focus in the dialog, and does so last, since some popups ignore a press that is prevented.
 * A control whose popup is open loses focus all the same: many close on that.
 */
function onMouseDown(event: MouseEvent) {
  if (!isOnBackdrop(event)) return;
  event.preventDefault();
  if (press?.mayCloseLate)
    tryFocus(press.top.dialog.element.querySelector<HTMLElement>('[data-stack-modal]'));
}

export function onBackdropClick({ isTrusted }: Event, close: () => void): void {
  const turn = press ?? startTurn();
  press = undefined;
  if (!turn) return;
  const end = () => endTurn(turn, turn.hasPopup, close);
  if (turn.mayCloseLate || (turn.hasExpanded && isTrusted)) setTimeout(end);
  else end();
}
