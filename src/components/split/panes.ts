import { fade, paneOf, type Instance, type Store } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import type { PlayOptions } from '../../motion/animator';
import type { Panes, Scene } from '../outlet/scene';
import { keepFocusInList } from './pane-focus';

/** Both lines of each, since a frame that is out of flow would otherwise reach the outlet's edge. */
export const AREAS = { list: '1/1/2/2', detail: '1/2/2/3', full: '1/1/2/3' };

/** Gives a scene its panes, if its stack is in a split that has room for them. */
export function withPanes(scene: Scene, store: Store): Scene {
  const { split } = store.extensions;
  if (!split || split.isWide === false) return { ...scene, panes: undefined };

  const { top, painted, lingering, state } = scene;
  const lists = listsOf(scene);
  const listOf = (screen?: Instance) => lists.get(screen!);
  const list = listOf(top);
  const isServed = !split.isWide;
  const paintedLists = painted.map(listOf);
  const panes: Panes = {
    inView: painted.flatMap((screen, at) => {
      const own = paintedLists[at];
      // On top, the list hides whatever a transition moves out of the second pane.
      return own && own !== screen && paintedLists.lastIndexOf(own) === at ? [screen, own] : screen;
    }),
    isServed,
    list,
    listOf,
    paneOf: (screen) => (listOf(screen) === screen ? 'list' : listOf(screen) ? 'detail' : 'full'),
    frameProps: (screen) => ({
      order: panes.inView.lastIndexOf(screen),
      pane: panes.paneOf(screen),
      area: isServed ? undefined : AREAS[panes.paneOf(screen)],
      ...(screen === list && { inFlow: true }),
      // In a server's HTML the list takes input, though the stack has yet to know of it.
      ...(screen === list && isServed && !state.entries[state.pageCount] && { status: 'active' }),
    }),
    swipeStart(press, inset) {
      const frame = frameOf(list);
      const width = frame?.offsetWidth ?? 0;
      // A browser may give a touch near the list to a link in it, so its place decides. jsdom has none.
      const isInList = width ? inset < width : press.composedPath().includes(frame!);
      return isInList || list === top ? undefined : width;
    },
    recast: (options, front, behind) => recast(options, listOf, front, behind),
    keepsFocus: () => !!list && list !== top && keepFocusInList(list, top!),
  };
  return { ...scene, panes, lingering: lingering === list ? undefined : lingering };
}

/** The list that each screen stands beside, or is. One that has left stays where it stood. */
function listsOf({ live, parked, slots, panes }: Scene) {
  const lists = new Map(slots.map((screen) => [screen, panes?.listOf(screen)]));
  let nearest: Instance | undefined;
  const listFor = (screen: Instance) =>
    paneOf(screen) === 'list' ? screen : paneOf(screen) ? undefined : nearest;

  for (const screen of live) {
    lists.set(screen, listFor(screen));
    nearest = lists.get(screen) ?? nearest;
  }
  for (const screen of parked) if (screen.isPreload) lists.set(screen, listFor(screen));
  return lists;
}

/** The placeholder moves in place of a list. Where the list itself changes, both panes fade. */
function recast(
  options: PlayOptions,
  listOf: Panes['listOf'],
  front: Instance,
  behind?: Instance,
): PlayOptions {
  const { transition, along = [] } = options;
  const placeholder = options.front.parentElement!.querySelector<HTMLElement>(
    ':scope>[data-stack-placeholder]',
  );
  const secondOf = (screen?: Instance) =>
    screen && listOf(screen) === screen ? placeholder! : frameOf(screen);
  // Screens have the size of their pane, and not the outlet's, so none is held to that.
  const inPanes = { ...options, size: undefined, behind: secondOf(behind) };
  const list = listOf(front);
  if (!list || list === listOf(behind)) return inPanes;

  const [first, ...others] = [secondOf(front)!, frameOf(list)!].filter(
    (element) => element !== inPanes.behind,
  );
  const duration = Math.min(transition.duration, fade.duration);
  return {
    ...inPanes,
    front: first!,
    along: [...others, ...along.filter((element) => element !== first)],
    transition: { ...fade, named: transition.named, duration },
  };
}
