import { closest } from '../../../dom/native';
import { watchDrag, type Drag } from '../../../motion/gestures/drag';
import { watchScrollEnd } from '../../../motion/gestures/hand-over';
import { unlessHeld } from '../../../motion/gestures/hold';
import { isScrolled, pressedOn } from '../../../motion/gestures/press';
import { FLICK_PX_PER_MS, releaseTiming } from '../../../motion/gestures/release';
import type { Timing } from '../../../motion/player';
import type { Sheet } from './sheet';

const GRIPS = '[data-stack-handle],[data-stack-header]';

/** Lets a drag resize a sheet or dismiss it. `dismiss` says whether the sheet is now closing. */
export function watchSheetDrag(
  panel: HTMLElement,
  sheet: Sheet,
  dismiss: (timing: Timing) => boolean,
  signal: AbortSignal,
): void {
  const canScrollUp = (press: Event) => pressedOn(press, panel, (each) => isScrolled(each, 'Y'));

  function onPress(press: PointerEvent) {
    const isGrip = closest(press.target as Element, GRIPS);
    // Elsewhere a mouse selects text.
    if (press.pointerType === 'mouse' && !isGrip) return;
    const isAtTop = isGrip || !canScrollUp(press);
    return (sign: number) => {
      // Content scrolls down only in a sheet at its tallest, and back to its top before the sheet moves.
      if (sign > 0 ? isAtTop : sheet.canGrow()) return isGrip ? drag() : unlessHeld(press, drag);
    };
  }

  function drag(): Drag {
    const start = sheet.visible();
    const show = sheet.hold();
    let height = start;
    return {
      move: (distance) => show((height = start - distance)),
      end(velocity) {
        if (velocity === undefined) return sheet.settle();
        const stops = sheet.stops();
        const stop = stopFor([0, ...stops], height, velocity);
        const speed = Math.abs(velocity);
        if (stop) sheet.settleAt(stops.indexOf(stop), speed);
        else if (!dismiss(releaseTiming(panel.offsetHeight, speed))) sheet.settle();
      },
    };
  }

  watchDrag(panel, 'Y', onPress, signal);
  watchScrollEnd(panel, canScrollUp, drag, signal);
}

/** A flick goes on to the next stop in its direction, and a slow release to the nearest. */
function stopFor(stops: number[], height: number, velocity: number): number {
  const isFlick = Math.abs(velocity) > FLICK_PX_PER_MS;
  const ahead = stops.filter((stop) => isFlick && (height - stop) * velocity > 0);
  const distanceTo = (stop: number) => Math.abs(stop - height);
  return (ahead.length ? ahead : stops).reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a));
}
