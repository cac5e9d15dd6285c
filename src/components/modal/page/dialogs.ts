import { ancestorsOf, contains, isElement } from '../../../dom/flat-tree';
import { matches } from '../../../dom/native';
import { listen, undoAll, type Undo } from '../../../dom/undo';
import { isFocusLost } from '../../focus';
import { holdInert } from '../../inert';
import { DIALOG, findIn, isShown, LIVE, OVERLAY, type Region } from './kinds';
import { findOpeners } from './openers';
import { createShield, freeFromKit, isBlocked } from './shield';
import { restack } from './stacking';
import { silentPartsOf, survey } from './survey';

// The document's dialogs in their order, and where all else in it stands among them. This is worked
// out again whenever the document changes.

/** A layer of any stack, while it is in view. */
export interface Dialog {
  element: HTMLElement;
  /** A greater one is above. The first number that differs decides. */
  rank: number[];
  /** `false` while it plays its closing. */
  isOpen: boolean;
  /** What showed as it opened, less what has gone since. */
  before: Set<Element>;
  /** Where focus had been. */
  openers: Element[];
  /** Negative for an element with an earlier screen of its stack in it, positive with a later one. */
  sideOf(element: Element): number;
  onEscape(): void;
  /** A kit's layer or a toast above it has gone, perhaps with focus in it. */
  onUncovered(): void;
}

/** The dialog that takes input, and the layers of others around it. */
export interface Top {
  dialog: Dialog;
  /** The popups and dialogs above it. Toasts are not among them. */
  above: HTMLElement[];
  isOverKit: boolean;
}

const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: [
    'style',
    'class',
    'hidden',
    'open',
    'role',
    'inert',
    'aria-hidden',
    'aria-live',
  ],
};

let dialogs: Dialog[] = [];
let watch: ReturnType<typeof watchPage> | undefined;

export function addDialog(dialog: Dialog): Undo {
  dialogs = [...dialogs, dialog].sort(
    (a, b) => a.rank.map((part, at) => part - b.rank[at]!).find(Boolean) ?? 0,
  );
  (watch ??= watchPage()).arrange();
  return () => {
    dialogs = dialogs.filter((each) => each !== dialog);
    if (dialogs.length) return void watch!.arrange();
    watch!.stop();
    watch = undefined;
  };
}

/** Puts all in order afresh, since a transition can show or hide a popup with no change to the DOM. */
export const refreshTop = () => watch?.arrange();

/** As things last stood, which during an Escape is before anyone had heard of it. */
export const lastTop = () => watch?.top();

/** All that shows now, for a dialog that is about to open over it. */
export function noteShowing(container: Element): Set<Element> {
  const regions = survey([container, ...elementsOf(dialogs)], new Set());
  return new Set(regions.map(({ whole }) => whole));
}

const elementsOf = (all: { element: HTMLElement }[]) => all.map(({ element }) => element);

function watchPage() {
  const observer = new MutationObserver((changes) => takeIn(changes) && arrange());
  const shield = createShield();
  const arrivals = new Set<Element>();
  let pages = new Set<Element>();
  let silenced = new Set<Element>();
  let top: Top | undefined;

  /** Says whether any change matters. Most that are within the page or a dialog can't. */
  function takeIn(changes: MutationRecord[]): boolean {
    const isNotable = (element: Element) => findIn(element, `${LIVE},${OVERLAY}`).length;
    const relevant = changes.filter(({ target, type, addedNodes }) => {
      const added = [...addedNodes].filter(isElement).filter(isNotable);
      added.forEach((element) => arrivals.add(element));
      const around = ancestorsOf(target).slice(type === 'childList' ? 0 : 1);
      if (around.some((each) => matches(each, '[data-stack-modal]'))) return false;
      if (!around.some((each) => pages.has(each))) return true;
      return type === 'childList' ? added.length : isNotable(target as Element);
    });
    return relevant.length > 0;
  }

  function arrange(): Top | undefined {
    takeIn(observer.takeRecords());
    const regions = survey(elementsOf(dialogs), arrivals);
    const wholes = new Set<Element>(regions.map(({ whole }) => whole));
    for (const { before } of dialogs)
      before.forEach((each) => wholes.has(each) || before.delete(each));
    arrivals.forEach((each) => each.isConnected || arrivals.delete(each));
    pages = new Set(elementsOf(regions.filter(({ kind }) => kind === 'page')));

    const floors = floorsOf(regions);
    restack(floors, regions);
    const dialog = dialogs.filter(({ isOpen }) => isOpen).pop();
    // Each dialog has two floors: what is beneath it, and itself.
    const own = dialog ? dialogs.indexOf(dialog) * 2 + 1 : 0;
    const beneath = floors.slice(0, own).flat();
    silence(
      beneath.flatMap(({ element, kind }) => (kind === 'ours' ? element : silentPartsOf(element))),
    );

    const last = top;
    top = dialog && topOf(dialog, beneath, floors.slice(own).flat());
    if (top?.isOverKit) ancestorsOf(top.above.at(-1) ?? dialog!.element).forEach(freeFromKit);
    else if (top && !top.above.length) freeFromKit(dialog!.element);
    shield(top?.isOverKit ? top.dialog.element : undefined, top?.above);

    for (const { element } of regions) {
      for (const root of [element.getRootNode(), element.shadowRoot]) {
        if (root) observer.observe(root, WATCHED);
      }
    }
    observer.takeRecords();
    const isUncovered = last?.dialog === dialog && last && top!.above.length < last.above.length;
    if (isUncovered || (dialog && isFocusLost() && !contains(dialog.element, findOpeners()[0]))) {
      dialog!.onUncovered();
    }
    return top;
  }

  function silence(elements: Element[]) {
    const next = new Set(elements);
    silenced.forEach((element) => next.has(element) || holdInert(element, false));
    next.forEach((element) => silenced.has(element) || holdInert(element, true));
    silenced = next;
  }

  return {
    arrange,
    top: () => top,
    stop: undoAll([
      // A native popover opens with no change to the DOM.
      listen(document, 'toggle', arrange, { capture: true }),
      () => observer.disconnect(),
      () => silence([]),
      () => restack([], []),
      () => shield(),
    ]),
  };
}

/** What is beneath each dialog, then that dialog, and last what is above them all. */
function floorsOf(regions: Region[]): Region[][] {
  const isBeneath = ({ kind, whole }: Region, dialog: Dialog) => {
    const side = kind === 'page' ? -1 : dialog.sideOf(whole);
    return side ? side < 0 : dialog.before.has(whole);
  };
  let rest = regions.filter(({ kind }) => kind === 'page' || kind === 'float');
  const floors = dialogs.flatMap((dialog) => {
    const beneath = rest.filter((region) => isBeneath(region, dialog));
    rest = rest.filter((region) => !beneath.includes(region));
    return [beneath, regions.filter(({ element }) => element === dialog.element)];
  });
  return [...floors, rest];
}

function topOf(dialog: Dialog, beneath: Region[], above: Region[]): Top {
  const others = (regions: Region[]) => regions.filter(({ kind }) => kind !== 'ours');
  const popups = [...new Set(others(above).map(({ whole }) => whole))];
  // Not every kit says that its dialog is modal. A banner has the role too, but the user was not in it.
  const isModal = (other: Element) =>
    isShown(other) &&
    other.getAttribute('aria-modal') !== 'false' &&
    (other.getAttribute('aria-modal') === 'true' ||
      dialog.sideOf(other) < 0 ||
      dialog.openers.some((opener) => contains(other, opener)));
  // A kit's menu or select that is open takes pointer events from `body` too, and may be above.
  const isPointerTaken =
    document.body.style.pointerEvents === 'none' && !(popups.length && isBlocked(dialog.element));
  const isOverKit =
    isPointerTaken ||
    ancestorsOf(dialog.element).some((each) => matches(each, DIALOG)) ||
    others(beneath).some(({ element }) => findIn(element, DIALOG).some(isModal));
  return { dialog, above: popups, isOverKit };
}
