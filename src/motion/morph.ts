import { createPlayer, type Timing } from './player';

export type Size = [width: number, height: number];

export function sizeOf(element: HTMLElement): Size {
  return [element.offsetWidth, element.offsetHeight];
}

/** Takes an outlet that has no set size from one screen's size to the next one's. */
export function createMorph(outlet: HTMLElement) {
  const player = createPlayer();
  const scrollerOf = (screen?: HTMLElement) =>
    screen?.querySelector<HTMLElement>('[data-stack-scroller]');

  /** A screen keeps its own size meanwhile, so that its text never wraps anew. */
  function pin(screen: HTMLElement | undefined, size: Size, timing: Timing) {
    const scroller = scrollerOf(screen);
    if (!scroller || player.holds(scroller)) return;
    const keyframe = { ...toKeyframe(size), flex: 'none' };
    player.play(scroller, [keyframe, keyframe], timing);
  }

  /** Moves a screen that is out of flow down by so many pixels, until it is let go. */
  function offset(screen: HTMLElement | undefined, by: number) {
    const keyframe = { marginTop: `${by}px` };
    if (screen && by) player.scrub(screen, [keyframe, keyframe]);
  }

  return {
    ...player,
    offset,
    /**
     * Lays the outlet out at its new size. If that differs, gives a function that plays the change.
     * The page is about to scroll down by `shift`, and what is in view must not seem to move.
     */
    prepare(before: Size, shift: number, from?: HTMLElement, to?: HTMLElement) {
      for (const element of [outlet, to, scrollerOf(to)]) player.release(element!);
      offset(from, shift);
      const after = sizeOf(outlet);
      if (before.join() === after.join()) return;
      // The page can only scroll down over height that is already there.
      const start: Size = [before[0], shift > 0 ? after[1] : before[1] + shift];

      return (timing: Timing) => {
        pin(from, before, timing);
        pin(to, after, timing);
        player.play(outlet, [start, after].map(toKeyframe), timing);
      };
    },
  };
}

function toKeyframe([width, height]: Size): Keyframe {
  return { width: `${width}px`, height: `${height}px`, boxSizing: 'border-box' };
}
