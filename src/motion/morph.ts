import { createPlayer, type Timing } from './player';

export type Size = [width: number, height: number];

export function sizeOf(element: HTMLElement): Size {
  return [element.offsetWidth, element.offsetHeight];
}

/** Takes an outlet that has no set size from one screen's size to the next one's. */
export function createMorph(outlet: HTMLElement) {
  const player = createPlayer();
  const scrollerOf = (screen?: HTMLElement) => screen?.firstElementChild as HTMLElement | null;

  /** A screen keeps its own size meanwhile, so that its text never wraps anew. */
  function pin(screen: HTMLElement | undefined, size: Size, timing: Timing) {
    const scroller = scrollerOf(screen);
    if (!scroller || player.holds(scroller)) return;
    const frame = { ...toFrame(size), flex: 'none' };
    player.play(scroller, [frame, frame], timing);
  }

  return {
    ...player,
    /** Lays the outlet out at its new size. If that differs, gives a function that plays the change. */
    prepare(before: Size, from?: HTMLElement, to?: HTMLElement) {
      player.release(outlet);
      player.release(scrollerOf(to)!);
      const after = sizeOf(outlet);
      if (before.join() === after.join()) return;

      return (timing: Timing) => {
        pin(from, before, timing);
        pin(to, after, timing);
        player.play(outlet, [before, after].map(toFrame), timing);
      };
    },
  };
}

function toFrame([width, height]: Size): Keyframe {
  return { width: `${width}px`, height: `${height}px`, boxSizing: 'border-box' };
}
