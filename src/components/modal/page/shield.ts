import { contains } from '../../../dom/flat-tree';
import { matches } from '../../../dom/native';
import { listen, setStyle, undoAll, type Undo } from '../../../dom/undo';
import { pressedOn } from '../../../motion/gestures/press';
import { FRAME } from './kinds';

// A kit's dialog takes all that is outside it for the page: it hides it, stops it scrolling, and
// closes on a press there. These keep that from a dialog of ours that is above it.

const HIDING = ['inert', 'aria-hidden'];
const TRAPPED = ['focusin', 'mousedown', 'touchstart', 'click', 'keydown'];
const CAPTURE = { capture: true };

/** Whether a kit has put a layer out of reach. Some leave the panel, for the live region in it. */
export function isBlocked(layer: Element): boolean {
  return !!layer.querySelector('[data-stack-backdrop]')!.closest('[inert],[aria-hidden=true]');
}

/** Once a task is enough, and a kit that insists must not start an endless loop of observers. */
const freed = /* @__PURE__ */ new Set<Element>();

/** Gives back the topmost layer, or an element around it, which a kit beneath has hidden. */
export function freeFromKit(element: Element): void {
  const isHidden = HIDING.some((name) => element.hasAttribute(name));
  if (!isHidden || freed.has(element) || matches(element, FRAME)) return;
  HIDING.forEach((name) => element.removeAttribute(name));
  freed.add(element);
  setTimeout(() => freed.delete(element));
}

/** Gives a function that moves the shield to a layer, or with none takes it down. */
export function createShield() {
  let shielded: HTMLElement | undefined;
  let popups: Element[] = [];
  let undo: Undo | undefined;

  return (layer?: HTMLElement, above: Element[] = []) => {
    popups = above;
    if (layer !== shielded) {
      undo?.();
      undo = (shielded = layer) && raise(layer!, () => popups);
    }
    // React Aria listens before any shield can, and this is its word for "not outside".
    layer?.toggleAttribute('data-react-aria-top-layer', !above.length);
  };
}

/** The last key to have passed the shield's listeners on the document. */
let passed: { event: Event; phase: number } | undefined;

function raise(layer: HTMLElement, above: () => Element[]): Undo {
  const html = document.documentElement;

  // By now React has heard of it, and kits, which listen on the document, have not.
  function stop(event: Event) {
    // A slider follows its touch on the document too.
    const isSlide =
      event.type === 'touchmove' &&
      pressedOn(event, html, (each) => getComputedStyle(each).touchAction === 'none');
    // A modal popup above has paused that dialog, and needs the press in order to close.
    const isForPopup = event.type === 'pointerdown' && above().length && isBlocked(layer);
    if (!isSlide && !isForPopup) event.stopPropagation();
  }

  // Zag, under Ark and Chakra, also listens first. It asks before it closes, maybe after we have.
  function refuseOutside({ type }: Event) {
    const popups = above();
    const refuse = (event: Event) =>
      popups.some((popup) => contains(popup, event.target as Node)) || event.preventDefault();
    const question = type === 'focusin' ? 'focus.outside' : 'pointerdown.outside';
    listen(window, type, listen(window, question, refuse, CAPTURE), { ...CAPTURE, once: true });
  }

  // Where a press closes a popup and takes its backdrop away, the click falls on `body`.
  function dropStrayClick(event: Event) {
    if (event.target === document.body) event.stopPropagation();
  }

  return undoAll([
    setStyle(layer, 'pointer-events', 'auto'),
    ...['pointerdown', 'wheel', 'touchmove'].map((type) =>
      listen(html, type, stop, { passive: true }),
    ),
    ...TRAPPED.map((type) => listen(window, type, disarm, CAPTURE)),
    ...['pointerdown', 'focusin'].map((type) => listen(window, type, refuseOutside, CAPTURE)),
    listen(window, 'click', dropStrayClick, CAPTURE),
    ...[true, false].map((capture) =>
      listen(document, 'keydown', (event) => (passed = { event, phase: event.eventPhase }), {
        capture,
      }),
    ),
    () => (passed = undefined),
    () => layer.removeAttribute('data-react-aria-top-layer'),
  ]);
}

/**
 * A kit's dialog beneath listens on the window or the document, often ahead of our content, and may
 * heed no `preventDefault`. To stop a key there would keep it from the content as well.
 * Says whether it worked: a test library's event may be sealed.
 */
export function hideFromKit(event: KeyboardEvent, hasPopup: boolean): boolean {
  function isHidden() {
    const { currentTarget, eventPhase } = event;
    // Listeners run in the order they came, so those after the shield's own are a popup's.
    const isPopups = hasPopup && passed?.event === event && passed.phase === eventPhase;
    return currentTarget === window || (currentTarget === document && !isPopups);
  }
  return Object.entries({ key: '', code: '', keyCode: 0, which: 0 }).every(([name, blank]) => {
    const real = event[name as 'key'];
    const get = () => (isHidden() ? blank : real);
    return Reflect.defineProperty(event, name, { get, configurable: true });
  });
}

/** A focus trap catches these on their way down, and would keep them from the dialog. */
function disarm(event: Event) {
  if (event.type === 'keydown' && (event as KeyboardEvent).key !== 'Tab') return;
  for (const method of ['preventDefault', 'stopPropagation', 'stopImmediatePropagation'] as const) {
    event[method] = () => {
      const isTrap = event.eventPhase === Event.CAPTURING_PHASE && event.currentTarget === document;
      if (!isTrap) Event.prototype[method].call(event);
    };
  }
}
