import {
  attached,
  instancesOf,
  isInView,
  isUncovered,
  positionOf,
  stacksIn,
  topsOf,
} from '../../core/internal';
import type { Instance, Store } from '../../core/internal';
import { frameOf, scrollerIn } from '../../document/frame-of';
import { keepTrying } from '../../document/keep-trying';
import { recallScroll } from '../../document/page-scroll';
import { ancestorsOf, contains, isElement } from '../../dom/flat-tree';
import { jumpTo } from '../../dom/jump';
import { closest } from '../../dom/native';
import { listen, onPageHide, undoAll } from '../../dom/undo';
import { watchLeaving } from './leaving';
import { elementAt, pathTo } from './paths';
import { recall, record, storeRecords, type Place } from './records';

// Brings a screen back to where it was scrolled, when it is drawn anew: after a reload, a return from
// another document, Forward, or a time unmounted. A screen that has stayed in the DOM keeps its place by itself.

/** The key that a screen's place was last looked up by, and what of that place is still to be reached. */
const createProgress = (): { key?: number; wanted?: Place; wasInPlace?: boolean } => ({});
const progressOf = (screen: Instance) => attached(screen, createProgress);

function topsInView(root: Store): Instance[] {
  const isShown = (screen: Instance) => isInView(positionOf(screen.store, screen), isUncovered);
  return stacksIn(root).flatMap(topsOf).filter(isShown);
}

/** Places are recorded by key. A stack's first screens get their keys late, with no `update`. */
const hasKey = (screen: Instance) => screen.memory.key;

/** Outermost first. */
export const screensInView = (root: Store): Instance[] => topsInView(root).filter(hasKey);

const createSeeker = (): { stop?(): void } => ({});

/** Scrolls screens to their places, now or once they have the content. */
export function seekPlaces(root: Store, places: [Instance, Place][]): void {
  for (const [screen, place] of places) progressOf(screen).wanted = { ...place };
  const seeker = attached(root, createSeeker);
  const seeking = () => screensInView(root).filter((screen) => progressOf(screen).wanted);
  seeker.stop?.();
  if (!seeking().length) return;
  seeker.stop = keepTrying(
    () => !seeking().filter((screen) => !reach(screen)).length,
    () => seeking().forEach((screen) => (progressOf(screen).wanted = undefined)),
  );
}

/** A place is reached once it has held for a frame, since the move's own scrolling may come later. */
function reach(screen: Instance): boolean {
  const progress = progressOf(screen);
  const frame = frameOf(screen);
  const missed = Object.entries(progress.wanted!).filter(([path, [left, top]]) => {
    const element = frame && elementAt(path, frame);
    if (element && Math.hypot(element.scrollLeft - left, element.scrollTop - top) <= 1)
      return false;
    jumpTo(element, left, top);
    return true;
  });
  const isReached = !missed.length && !!progress.wasInPlace;
  progress.wasInPlace = !missed.length && !isReached;
  if (isReached) progress.wanted = undefined;
  return isReached;
}

/** The outlet scrolls the page as a move begins, and keeps the screen that is left still meanwhile. */
function tellOutlet([screen, place]: [Instance, Place]) {
  const [path, [, top] = []] = Object.entries(place).find(([each]) => each[0] === '^') ?? [];
  // The screen may have yet to be drawn, and its neighbours stand in the same page.
  const frame = path && instancesOf(screen.store).map(frameOf).find(Boolean);
  const page = frame && elementAt(path, frame);
  if (page) recallScroll(screen, page, top!);
}

function noteScroll(screens: Instance[], element: Element) {
  const own = closest(element, '[data-stack-screen]');
  // The page's position is a screen's only where the page scrolls in place of it.
  const isScrolledBy = (frame?: HTMLElement) =>
    contains(element, frame) && frame!.offsetHeight > element.clientHeight;
  const screen =
    screens.filter((each) => isScrolledBy(frameOf(each))).pop() ??
    screens.find((each) => own && frameOf(each) === own);
  if (!screen || progressOf(screen).wanted) return;
  const name = `${screen.memory.key}`;
  const path = pathTo(element, frameOf(screen)!);
  record(name, { ...recall(name), [path]: [element.scrollLeft, element.scrollTop] });
}

/**
 * Records positions whose scroll events have yet to come. It reads only the likely scrollers, since
 * reading every element would force layout of content that the browser has skipped.
 */
function noteScrollers(tops: Instance[]) {
  const screens = tops.filter(hasKey);
  for (const screen of screens) {
    const frame = frameOf(screen);
    if (!frame) continue;
    const known = Object.keys(recall(`${screen.memory.key}`) ?? {}).map((path) =>
      elementAt(path, frame),
    );
    const scrolled = ancestorsOf(frame.querySelector(':target') ?? scrollerIn(frame)).filter(
      (each) => each.scrollTop || each.scrollLeft,
    );
    // An element under `display: none` reads as unscrolled, wherever it stands.
    for (const each of [...known, ...scrolled]) if (each?.clientHeight) noteScroll(screens, each);
  }
}

/** Returns its undo. */
export function keepPlaces(root: Store): () => void {
  if (typeof document === 'undefined') return () => {};
  const onScroll = ({ target }: Event) =>
    noteScroll(screensInView(root), isElement(target) ? target : document.documentElement);
  let shown: Instance[] = [];

  function onUpdate() {
    const before = shown;
    shown = screensInView(root);
    const isUnmounted = (screen: Instance) =>
      !before.includes(screen) && !scrollerIn(frameOf(screen));
    const fresh = shown.filter(
      (screen) => progressOf(screen).key !== screen.memory.key || isUnmounted(screen),
    );
    if (!fresh.length && shown.every((screen) => before.includes(screen))) return;
    const places = fresh.flatMap((screen): [Instance, Place][] => {
      const progress = progressOf(screen);
      const [earlier, name] = [recall(`${progress.key}`), `${screen.memory.key}`];
      const place = recall(name);
      progress.key = screen.memory.key;
      // A kept screen has a new key for each push, and stands where it stood.
      if (earlier && !place) record(name, earlier);
      return place ? [[screen, place]] : [];
    });
    places.forEach(tellOutlet);
    seekPlaces(root, places);
  }

  // A scroll in a shadow root goes no further.
  const around = root.at(-1) && frameOf(root.at(-1)!)?.getRootNode();
  const undo = undoAll([
    listen(document, 'scroll', onScroll, { capture: true }),
    around && listen(around, 'scroll', onScroll, { capture: true }),
    watchLeaving(root, () => topsInView(root), noteScrollers),
    onPageHide(storeRecords),
    root.on('update', onUpdate),
    () => attached(root, createSeeker).stop?.(),
    storeRecords,
  ]);
  onUpdate();
  return undo;
}
