import { instancesOf, optionOf } from '../../core/internal';
import type { Instance, StackState, Store } from '../../core/internal';
import type { PlayOptions } from '../../motion/animator';
import type { ViewConfig } from '../../react/contexts';

/** However fast the calls come, no more screens than this are in view at once. */
const MAX_PAINTED = 8;

/** What one outlet draws. */
export interface Scene {
  state: StackState;
  /** The pages, or the steps of the outlet's layer, bottom to top. */
  live: Instance[];
  /** The store's parked screens, whichever outlet they are in. */
  parked: Instance[];
  /** What is mounted: screens that are live, leaving or parked. None ever moves in the DOM. */
  slots: Instance[];
  /** What is in view, bottom to top. At rest, that is `top` alone. */
  painted: Instance[];
  top?: Instance;
  /** The change of `top` that is being played. */
  move?: { from?: Instance; back: boolean };
  /**
   * The screen being left, where it turns inert only after the first frame. That restyles all of
   * it, which is most of what a move to a ready screen has to do.
   */
  lingering?: Instance;
  /** Present while a `<StackSplit>` has room for two. */
  panes?: Panes;
}

/** Where the screens of one scene stand in a split, and what that changes about a move. */
export interface Panes {
  /** `painted`, and each list again after the last screen that stands beside it. */
  inView: Instance[];
  /** The width is not known yet, so a `<style>` lays the panes out. */
  isServed: boolean;
  /** The top screen's list, which may be that screen itself. */
  list?: Instance;
  listOf(screen: Instance | undefined): Instance | undefined;
  paneOf(screen: Instance): 'list' | 'detail' | 'full';
  /** What the split changes about a screen's frame. */
  frameProps(screen: Instance): object;
  /** The list's width, for a press this far from the outlet's edge. `undefined` means no swipe. */
  swipeStart(press: PointerEvent, inset: number): number | undefined;
  /** Has the right elements play a move between two screens. */
  recast(options: PlayOptions, front: Instance, behind?: Instance): PlayOptions;
  /** Says whether focus stays in the list as a new screen comes beside it. */
  keepsFocus(): boolean;
}

/** Which entries a dialog's outlet draws. Without it, an outlet draws the pages. */
export type HasStep = ((screen: Instance) => boolean) | undefined;

export function sceneOf(store: Store, hasStep: HasStep, before?: Scene): Scene {
  const { state, parked } = store;
  if (before?.state.entries === state.entries) return { ...before, state, parked };

  const all = instancesOf(store);
  const live = hasStep ? all.filter(hasStep) : all.slice(0, state.pageCount);
  // A dialog shows its last step while it closes.
  const top = live.at(-1) ?? (hasStep && before?.top);
  // A dialog's first step comes with its shell, and plays no transition of its own.
  if (!before || (hasStep && !before.top))
    return atRest({ state, parked, live, top, slots: before?.slots ?? [], painted: [] });
  if (top === before.top) return { ...before, state, parked, live };

  const from = before.top;
  const back = !top || (!!from?.gone && before.live.includes(top));
  const others = before.painted.filter((each) => each !== top).slice(1 - MAX_PAINTED);
  let painted = [...others, top!];
  if (back) painted = !top || before.painted.includes(top) ? before.painted : [top, ...others];
  const lingering = !back && isReady(top!, before) ? from : undefined;
  return { ...before, state, parked, live, top, painted, move: { from, back }, lingering };
}

/** Whether a screen that is arriving has nothing to render before it can move. */
function isReady(screen: Instance, { parked, slots }: Scene): boolean | undefined {
  const wasMounted = parked.includes(screen) && slots.includes(screen);
  return wasMounted || optionOf(screen.store.config, screen, 'deferRender');
}

export function atRest(scene: Scene): Scene {
  return { ...scene, painted: scene.top ? [scene.top] : [], move: undefined, lingering: undefined };
}

/** Decides what is mounted. A leaving screen stays until `AnimatePresence` lets it go. */
export function withSlots(scene: Scene, hasStep: HasStep, config: ViewConfig): Scene {
  const { live, slots, panes } = scene;
  const painted = panes?.inView ?? scene.painted;
  const firstKept = live.length - (config.maxMounted ?? Infinity);
  const kept = live.filter(
    (instance, index) =>
      (index >= firstKept && optionOf(config, instance, 'whenCovered') !== 'unmount') ||
      instance.guards.size ||
      painted.includes(instance),
  );
  const parked = scene.parked.filter(
    (screen) =>
      (hasStep ? hasStep(screen) : !screen.memory.layer) &&
      (screen.isPreload ? screen.parking?.isPrerendered : slots.includes(screen)),
  );
  const leaving = slots.filter(({ gone, parking }) => gone && !parking);
  // A scene that the store has moved on from may have a screen that is both live and gone.
  return { ...scene, slots: withoutMoves(slots, new Set([...kept, ...leaving, ...parked])) };
}

/** An element that moves in the DOM loses its scroll. So those that stay keep their order. */
function withoutMoves(before: Instance[], wanted: Set<Instance>): Instance[] {
  const slots = before.filter((screen) => wanted.has(screen));
  const staying = new Set(slots);
  let previous: Instance | undefined;
  for (const screen of wanted) {
    if (!staying.has(screen)) slots.splice(slots.lastIndexOf(previous!) + 1, 0, screen);
    previous = screen;
  }
  return slots;
}
