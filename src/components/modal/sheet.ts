import { pressedOn, watchDrag, type Drag } from '../../motion/drag';
import { canAnimate, prefersReducedMotion } from '../../motion/environment';
import { watchScrollEnd } from '../../motion/hand-over';
import { createPlayer, type Timing } from '../../motion/player';
import { clamp, FLICK_PX_PER_MS, releaseTiming } from '../../motion/release';

export interface SheetOptions {
  /** Fractions of the window's height. With none, the sheet is as tall as its screen. */
  snapPoints(): readonly number[];
  /** Says whether the sheet is now closing. */
  dismiss(timing: Timing): boolean;
}

/**
 * Drags a bottom sheet. At rest it has a snap point's height and no offset. In motion it has the
 * tallest one's and is offset, so that only the compositor works.
 */
export function watchSheet(panel: HTMLElement, options: SheetOptions, signal: AbortSignal) {
  const player = createPlayer();
  const windowHeight = () => panel.parentElement!.clientHeight;
  const heights = () => options.snapPoints().map((point) => point * windowHeight());
  const visible = () =>
    panel.offsetHeight - (parseFloat(getComputedStyle(panel).translate?.split(' ')[1] ?? '') || 0);
  let turn = 0;

  function resize(height: number) {
    if (heights().length) panel.style.height = `${(100 * height) / windowHeight()}%`;
  }

  function lift() {
    const start = visible();
    const stops = heights().length ? heights() : [panel.offsetHeight];
    resize(Math.max(...stops));
    const full = panel.offsetHeight;
    const offsets = [{ translate: `0 ${full}px` }, { translate: '0 0' }];
    const seek = canAnimate() ? player.scrub(panel, offsets) : undefined;
    const show = (height: number) => seek?.(clamp(height / full, 0, 1));
    const thisTurn = ++turn;
    show(start);

    async function land(height: number, timing: Timing) {
      if (seek && !prefersReducedMotion()) {
        player.play(panel, [{ translate: `0 ${Math.max(full - height, 0)}px` }], timing);
        await player.settled();
      }
      if (turn !== thisTurn) return;
      resize(height);
      player.clear();
    }
    return { start, stops, show, land };
  }

  function drag(): Drag {
    const { start, stops, show, land } = lift();
    let height = start;
    return {
      move: (distance) => show((height = start - distance)),
      end(velocity) {
        const stop =
          velocity === undefined ? nearest(stops, start) : stopFor(stops, height, velocity);
        const timing = releaseTiming(Math.abs(height - stop), Math.abs(velocity ?? 0));
        if (stop) void land(stop, timing);
        else if (!options.dismiss(timing)) void land(nearest(stops, start), releaseTiming(start));
      },
    };
  }

  const isScrolled = (press: Event) => pressedOn(press, panel, ({ scrollTop }) => scrollTop >= 1);

  watchDrag(
    panel,
    'Y',
    (press) => {
      // Elsewhere a mouse selects text.
      const isGrip = (press.target as Element).closest('[data-stack-handle],[data-stack-header]');
      if (press.pointerType === 'mouse' && !isGrip) return;
      return (sign) => {
        const canGrow = Math.max(...heights()) > visible() + 1;
        if (sign > 0 ? isGrip || !isScrolled(press) : canGrow) return drag();
      };
    },
    signal,
  );
  watchScrollEnd(panel, isScrolled, drag, signal);
  signal.addEventListener('abort', player.clear);

  return {
    /** Takes back a drag's offset, for a sheet that opens again before it has closed. */
    restore: player.clear,
    /** Goes to the next taller snap point, or from the tallest to the shortest. */
    cycle() {
      const { start, stops, land } = lift();
      const taller = stops.filter((stop) => stop > start + 1);
      void land(Math.min(...(taller.length ? taller : stops)), releaseTiming(start));
    },
  };
}

/** A flick goes on to the next stop in its direction. A stop of 0 dismisses. */
function stopFor(stops: number[], height: number, velocity: number): number {
  const all = [0, ...stops];
  const ahead = all.filter((stop) => (height - stop) * velocity > 0);
  return nearest(Math.abs(velocity) > FLICK_PX_PER_MS && ahead.length ? ahead : all, height);
}

function nearest(stops: number[], height: number): number {
  return stops.reduce((a, b) => (Math.abs(b - height) < Math.abs(a - height) ? b : a));
}
