import {
  abandonMotion,
  holdMotion,
  isOnTop,
  readyMove,
  releaseMotion,
  resolveTransition,
  titleOf,
} from '../../core/internal';
import type { Instance } from '../../core/internal';
import { followFragments } from '../../document/fragment';
import { frameOf } from '../../document/frame-of';
import { noteChoices } from '../../document/namesakes';
import { watchOutOfView } from '../../document/out-of-view';
import {
  distance,
  restoreScroll,
  saveScroll,
  scrollFor,
  type PageScroll,
} from '../../document/page-scroll';
import { scrollByKeys } from '../../document/scroll-keys';
import { restoreTitle, saveTitle } from '../../document/titles';
import { leaveTopLayer } from '../../document/top-layer';
import { createAnimator } from '../../motion/animator';
import { afterFrame } from '../../motion/environment';
import { sizeOf, type Size } from '../../motion/morph';
import { focusScreen, hasFocus, moveFocus, rememberFocus } from '../focus';
import { coverFrameEdges } from './frame-edge';
import { followPageFlow } from './page-flow';
import { atRest, type Scene } from './scene';
import type { SceneStore } from './scene-store';
import { ignoreSecondTap } from './second-tap';
import { edgeOf, watchSwipe } from './swipe';

export type OutletController = ReturnType<typeof controlOutlet>;

/** Does all that an outlet does to the DOM outside React: motion, focus, gestures and scrolling. */
export function controlOutlet(outlet: HTMLElement, scenes: SceneStore) {
  const { store } = scenes;
  const animator = createAnimator(outlet);
  const listeners = new AbortController();
  const settle = () => scenes.amend(atRest);
  /** Screens that are on their way out, and keep that way whatever comes next. */
  const departing = new Set<Instance>();
  let shown = scenes.shown();
  let size: Size | undefined;
  let scroll: PageScroll | undefined;

  // A class may have been left to position the outlet, with no stylesheet to fall back on.
  if (getComputedStyle(outlet).position === 'static') outlet.style.position = 'relative';

  // The last moment at which the DOM still shows the screen being left.
  const stopListening = store.on('start', ({ direction }) => {
    holdMotion(store, outlet);
    size = sizeOf(outlet);
    scroll = saveScroll(outlet, shown.top);
    // A kept screen comes back as any push brings one, with focus on its heading.
    rememberFocus(frameOf(shown.top), direction === 'forward');
    saveTitle(shown.top);
    noteChoices(frameOf(shown.top));
  });
  watchSwipe(outlet, scenes, animator, listeners.signal);
  ignoreSecondTap(outlet, store, listeners.signal);
  for (const watch of [followFragments, scrollByKeys, watchOutOfView])
    watch(outlet, listeners.signal);
  const atEachRest = [
    followPageFlow(outlet, () => shown.painted.length < 2, listeners.signal),
    coverFrameEdges(outlet, swipeable, listeners.signal),
  ];

  function swipeable() {
    const { live, top } = shown;
    return live[1] && edgeOf(top!, !navigator.maxTouchPoints) ? frameOf(top) : undefined;
  }

  function play({ top, painted, panes }: Scene, { from, back }: NonNullable<Scene['move']>) {
    const isPlayed = readyMove(store);
    const { lastRequest, config, motion } = store;
    const [front, behind] = back ? [from!, top] : [top!, from];
    let goal = scroll;
    if (from !== panes?.list) leaveTopLayer(frameOf(from));
    departing.delete(top!);
    if (!back) restoreTitle(top);
    if (top && !top.gone && lastRequest?.action !== 'initial' && isOnTop(top)) {
      const title = titleOf(config, top);
      // The page's scroll goes where focus does.
      if (moveFocus(outlet, frameOf(top)!, title, panes?.keepsFocus()))
        goal = scrollFor(top, scroll);
    }
    if (motion) holdMotion(store, outlet);

    const leaving = back ? painted.slice(painted.indexOf(top!) + 1) : [];
    const along = leaving.filter((each) => !departing.has(each)).map((each) => frameOf(each)!);
    leaving.forEach((each) => departing.add(each));
    const transition = resolveTransition(config, front, behind, back, lastRequest?.options);
    if (!isPlayed) transition.duration = 0;
    const shift = distance(scroll, goal);
    const frames = { front: frameOf(front)!, behind: frameOf(behind), along };
    const options = { ...frames, back, transition, size, shift };
    animator.play(panes?.recast(options, front, behind) ?? options, settle);
    // Also where it is to stay: measuring a shorter screen may have pulled it up.
    if (goal) restoreScroll(goal);
  }

  function endLingering({ move, top }: Scene) {
    if (move !== shown.move) return;
    // A menu that closed may have given focus back to its button.
    if (hasFocus(frameOf(move!.from))) focusScreen(frameOf(top)!);
    scenes.amend((scene) => ({ ...scene, lingering: undefined }));
  }

  return {
    /** Called with each scene that React has committed. */
    show(scene: Scene) {
      const { move, painted, state } = scene;
      const isNew = move !== shown.move;
      // The title of a screen that is not kept goes with it, at this same moment.
      if (!move && shown.move?.from?.parking) restoreTitle(scene.top);
      shown = scenes.commit(scene);
      if (move && isNew) play(scene, move);
      if (isNew && scenes.shown().lingering) afterFrame(() => endLingering(scene));
      if (state === store.state) size = scroll = undefined;
      if (move || painted.length > 1) return;
      departing.clear();
      animator.rest();
      if (isNew) atEachRest.forEach((each) => each());
      if (state === store.state) releaseMotion(store, outlet);
    },
    stop() {
      stopListening();
      listeners.abort();
      animator.rest();
      if (shown.move || shown.painted.length > 1) settle();
      abandonMotion(store, outlet);
    },
  };
}
