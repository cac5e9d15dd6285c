import { ignoreRejection } from '../../core/internal';
import { isElement } from '../../dom/flat-tree';
import { matches } from '../../dom/native';
import type { NavigationApi } from '../navigation-api';
import { giveWay } from './give-way';

/** While it traverses, Chromium drops what it had yet to tell a screen reader. */
const FOCUS_QUIET_MS = 80;

/** Makes the stack's own traversals, so that they disturb neither the reader nor a frame. */
export function createTraveller(navigation: NavigationApi | undefined, slot: () => string) {
  let focusedAt = -Infinity;
  /** Their entries outlast them. */
  let sawFrames = false;
  let stopGivingWay: (() => void) | undefined;

  const noteFrames = () => (sawFrames ||= frames.length > 0);

  function traverse(distance: number) {
    stopGivingWay?.();
    stopGivingWay = navigation && giveWay(navigation, distance);
    const target = noteFrames() && navigation?.entries()[navigation.currentEntry!.index + distance];
    if (!target) return history.go(distance);
    // `go` would count the entries that a frame has made, too.
    const { committed, finished } = navigation!.traverseTo(target.key);
    [committed, finished].forEach(ignoreRejection);
  }

  return {
    noteFrames,
    noteFocus({ target }: Event) {
      // What the user is pressing needs no announcement.
      if (isElement(target) && !matches(target, ':active')) focusedAt = performance.now();
    },
    go(distance: number) {
      const from = slot();
      // The user, or another router, may have moved in the meantime.
      const start = () => slot() === from && traverse(distance);
      if (!('chrome' in window)) return traverse(distance);
      // React has yet to draw the move, and so to move focus.
      queueMicrotask(() => {
        const wait = focusedAt + FOCUS_QUIET_MS - performance.now();
        if (wait > 0) setTimeout(start, wait);
        else start();
      });
    },
  };
}
