import { instancesOf, stacksIn, type Store } from '../core/internal';
import { frameOf } from '../document/frame-of';
import { anchorOf, isHandledOrShortcut } from '../dom/events';
import { isElement } from '../dom/flat-tree';
import { matches } from '../dom/native';
import { listen } from '../dom/undo';
import type { AppUrls } from './urls';

/**
 * Sends clicks on the page's own anchors to the stack. Returns its undo. It listens last of all, so
 * that the app's handlers can prevent a click first.
 */
export function followAnchors(store: Store, urls: AppUrls, isBrowsers: boolean): () => void {
  function onClick(event: MouseEvent) {
    if (isHandledOrShortcut(event) || event.button || event.shiftKey) return;
    const anchor = anchorOf(event);
    const written = anchor?.getAttribute('href');
    if (
      !anchor ||
      !written ||
      anchor.isContentEditable ||
      matches(anchor, '[download],[rel~=external]')
    )
      return;
    // A history in memory has an address of its own, and no part in the document's `<base>`.
    const base = isBrowsers ? document.querySelector<HTMLBaseElement>('base[target]') : null;
    const target = anchor.target || base?.target;
    if ((target && target !== '_self') || /^#(?!\/)/.test(written)) return;
    if (isAnotherApps(store, event.composedPath())) return;

    if (urls.openAnchor(isBrowsers ? anchor.href : written)) event.preventDefault();
  }

  return listen(window, 'click', onClick);
}

/** A page may hold several apps. An anchor that is in no screen at all is anyone's. */
function isAnotherApps(store: Store, path: object[]): boolean {
  const isInScreen = path.some((node) => isElement(node) && matches(node, '[data-stack-screen]'));
  const screens = stacksIn(store).flatMap(instancesOf);
  return isInScreen && !screens.some((screen) => path.includes(frameOf(screen)!));
}
