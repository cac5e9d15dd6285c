import type { Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { isHandledOrShortcut } from '../../dom/events';
import { activeElement } from '../../dom/flat-tree';
import { focusScreen, hasFocus, isFocusLost, rememberFocus } from '../focus';
import type { Scene } from '../outlet/scene';

/** As a page comes beside a list: says whether focus stays out of it. Its `autoFocus` has the last word. */
export function keepFocusInList(list: Instance, page: Instance): boolean {
  const frame = frameOf(list)!;
  if (!list.store.lastRequest?.isFromList || hasFocus(frameOf(page))) return hasFocus(frame);
  // Safari gives a button no focus, which may then have been in the page that has left.
  if (isFocusLost()) focusScreen(frame);
  return true;
}

/** Before a move: a way back to the list, or to the page beside it, returns focus to where it is in the list. */
export function rememberListFocus({ panes, top }: Scene): void {
  const list = frameOf(panes?.list);
  if (list) for (const screen of [list, frameOf(top)]) rememberFocus(screen, true, list);
}

/** F6 goes to the second pane, and Shift+F6 to the first. From the far one it is the browser's. */
export function switchPane(event: KeyboardEvent, { panes, top }: Scene): void {
  const { key, shiftKey } = event;
  if (key !== 'F6' || isHandledOrShortcut(event)) return;
  const [from, to] = (shiftKey ? [top, panes?.list] : [panes?.list, top]).map(frameOf);
  if (!to || to === from || !hasFocus(from)) return;
  event.preventDefault();
  rememberFocus(from, true);
  // What it remembers may be in the list.
  if (!shiftKey) rememberFocus(to, false);
  focusScreen(to);
}

/** Carries focus over a change of width, which may take the list, the placeholder or a Back button away. */
export function createFocusCarrier(outlet: HTMLElement) {
  let hadFocus = false;
  /** Where focus was put as the list went. If it is still there as the list returns, it goes back. */
  let lentTo: Element | null | undefined;
  let wasInList = false;

  return {
    before({ panes }: Scene) {
      hadFocus = hasFocus(outlet);
      wasInList = hasFocus(frameOf(panes?.list));
      rememberFocus(frameOf(panes?.list), true);
    },
    after({ panes, top }: Scene) {
      const [list, page] = [frameOf(panes?.list), frameOf(top)];
      const isBack = list && lentTo && lentTo === activeElement();
      const isLost = hadFocus && page && isFocusLost();
      if (isBack) focusScreen(list);
      else if (isLost) {
        rememberFocus(page, false);
        focusScreen(page);
      }
      lentTo = isLost && wasInList ? activeElement() : undefined;
      hadFocus = false;
    },
  };
}
