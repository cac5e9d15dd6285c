import { isElement, nodesIn } from '../../../dom/flat-tree';
import { closest, matches, native } from '../../../dom/native';

// What an element is to a dialog, by its role and its styles. Nothing here knows of any one UI kit.

// Each is written out, since a bundler keeps joined strings even where nothing uses them.
export const OURS = '[data-stack-layer]';
export const DIALOG = 'dialog[open],[role=dialog],[role=alertdialog]';
/** What an app may draw in place, with no portal, and still mean to be on top. */
export const OVERLAY = 'dialog[open],[role=dialog],[role=alertdialog],[popover]';
export const POPUP =
  'dialog[open],[role=dialog],[role=alertdialog],[popover],[role=menu],[role=listbox]';
/** React makes these inert. */
export const FRAME = '[data-stack-screen],[data-stack-panel]';
/** The last two are a toast that takes focus, and the landmark that a list of toasts waits in. */
export const LIVE =
  '[aria-live]:not([data-stack-announcer]),[role=status],[role=alert],[role=log],[role=alertdialog][aria-modal=false],[role=region][tabindex="-1"]>ol';
const CONTROL = 'a,button,input,select,textarea,iframe,img,svg,canvas,video';

/** An element that is dealt with as a whole. */
export interface Region {
  element: HTMLElement;
  /** What it is a part of. Parts come and go as toasts do, so it is this whose age counts. */
  whole: HTMLElement;
  /** `page` is beneath every dialog, `live` beneath none, and `float` beneath those that came later. */
  kind: 'page' | 'float' | 'live' | 'ours';
}

/** An element and its descendants, where they fit a selector and are no part of our dialogs. */
export function findIn(element: Element, selector: string): HTMLElement[] {
  const found = [element, element.shadowRoot].flatMap((root) => [
    ...(root?.querySelectorAll(selector) ?? []),
  ]);
  if (matches(element, selector)) found.push(element);
  return found.filter((each) => !closest(each, OURS)) as HTMLElement[];
}

/** A popup that is kept mounted hides in one of these ways. */
export function isShown(element: Element): boolean {
  const { display, visibility, opacity, pointerEvents } = getComputedStyle(element);
  if (display === 'none' || visibility === 'hidden') return false;
  if (opacity === '0' && pointerEvents === 'none') return false;
  return display === 'contents' || element.checkVisibility?.() !== false;
}

/** Some kits give a toast the role of a dialog. It is none. */
export function shows(element: Element, selector: string): boolean {
  return findIn(element, selector).some((each) => !closest(each, LIVE) && isShown(each));
}

export const floats = (element: Element) =>
  /fixed|absolute/.test(getComputedStyle(element).position);

/** Whether there is text or a control in an element, less the parts that are left out. */
export function hasContent(element: Element, isLeftOut: (part: Element) => boolean): boolean {
  const counts = (node: Node) =>
    isElement(node)
      ? !isLeftOut(node) && isShown(node) && hasContent(node, isLeftOut)
      : node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim();
  return matches(element, CONTROL) || nodesIn(element).some(counts);
}

/** It draws nothing itself, and is there to hold what floats: a portal's root, for one. */
export function isVacant(element: HTMLElement): boolean {
  const { position, pointerEvents, backgroundColor } = getComputedStyle(element);
  const isBackdrop = pointerEvents !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)';
  // An empty box in the flow is nothing, unless a closed shadow root fills it.
  const mayDraw = position === 'static' ? native(element, 'localName').includes('-') : isBackdrop;
  const isSurface = mayDraw && element.offsetWidth * element.offsetHeight > 0;
  return !isSurface && !hasContent(element, floats);
}
