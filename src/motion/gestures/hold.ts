import type { Drag, Sample } from './drag';

/** A finger that rests this long before it moves has picked something up, as in a sortable list. */
const HOLD_MS = 200;

/**
 * A drag that comes to nothing if the finger rested first. A browser reports no move within its
 * slop, so a late first move may only be a slow one: the speed of the next tells which.
 */
export function unlessHeld(press: Event, begin: () => Drag): Drag {
  let first: Sample | undefined;
  let drag: Drag | false | undefined;

  function decide(distance: number, time: number) {
    if (time - press.timeStamp <= HOLD_MS) return begin();
    if (!first) return void (first = [time, distance]);
    const [since, from] = first;
    const travelMs = Math.abs((from * (time - since)) / (distance - from));
    return since - press.timeStamp - travelMs > HOLD_MS ? false : begin();
  }

  return {
    move(distance, time) {
      drag ??= decide(distance, time);
      if (drag) drag.move(distance, time);
    },
    end: (velocity) => drag && drag.end(velocity),
  };
}
