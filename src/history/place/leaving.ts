import type { Instance, Store } from '../../core/internal';
import { listen, nextFrame, onPageHide, undoAll, type Undo } from '../../dom/undo';
import { navigationApi } from '../navigation-api';

// A scroll event comes only with the next frame. By then the screen or the browser entry that was
// scrolled may have been left, so positions must also be read at the moment of leaving.

/**
 * Calls `onLeave` with the screens in view while the DOM still shows them: before a change to the
 * stack is drawn, before the browser scrolls for another entry, and as the page is hidden.
 */
export function watchLeaving(
  root: Store,
  findScreens: () => Instance[],
  onLeave: (screens: Instance[]) => void,
): Undo {
  let entries: Instance['entry'][] = [];
  /** Empty until a frame has passed, since the DOM may still have the positions of the last screens. */
  let drawn: Instance[] = [];
  let cancelFrame: Undo | undefined;
  const leave = () => onLeave(drawn);

  function onUpdate() {
    const next = findScreens();
    // A screen gets a new entry when its params change, which may be a step in history.
    if (next.length === entries.length && next.every(({ entry }, at) => entry === entries[at]))
      return;
    // Firefox and WebKit may scroll for the new entry before `popstate`.
    if (window.event?.type !== 'popstate') leave();
    entries = next.map(({ entry }) => entry);
    drawn = [];
    cancelFrame?.();
    cancelFrame = nextFrame(() => (drawn = next));
  }

  function onEntryChange(event: Event & { navigationType?: string }) {
    if (event.navigationType !== 'replace') leave();
  }

  // Only the Navigation API tells of an anchor or a traversal before the browser scrolls for it.
  const navigation = navigationApi();
  onUpdate();
  return undoAll([
    navigation && listen(navigation, 'currententrychange', onEntryChange),
    onPageHide(leave),
    root.on('update', onUpdate),
    () => cancelFrame?.(),
  ]);
}
