import { useEffect, useRef, type RefObject } from 'react';
import { chainOf } from '../../core/internal';
import type { Scope } from '../../react/contexts';
import { frameOf } from '../../react/frame-of';
import { useClientLayoutEffect, useLatest } from '../../react/primitives';
import { focusScreen, tryFocus } from '../focus';
import { isInert } from '../inert';
import { undoAll } from './claims';
import { watchEscape } from './escape';
import { lowerPage, makePageInert } from './page';
import { lockScroll } from './scroll-lock';

interface Modality {
  scope: Scope;
  /** `false` while the screen that holds this dialog's stack is out of view. */
  isShown: boolean;
  isOpen: boolean;
  /** What had focus before the dialog opened. */
  opener: RefObject<Element | null>;
  onEscape(): void;
}

/** Makes a panel the only thing in reach: the page is locked and inert, and focus goes in and back. */
export function useModality(panel: RefObject<HTMLElement | null>, modality: Modality): void {
  const { scope, isShown, isOpen, opener } = modality;
  const isActive = isShown && isOpen;
  const latest = useLatest(modality);
  const holdsFocus = useRef(false);

  useClientLayoutEffect(() => {
    if (isShown) return undoAll([lowerPage(panel.current!.parentElement!), lockScroll()]);
  }, [panel, isShown]);

  useClientLayoutEffect(() => {
    if (!isActive) return;
    const layer = panel.current!.parentElement!;
    return undoAll([makePageInert(layer), watchEscape(layer, () => latest.current.onEscape())]);
  }, [panel, isActive, latest]);

  // Focus does not return in a clean-up: React puts it back where it was after running those.
  useClientLayoutEffect(() => {
    const element = panel.current!;
    if (isActive && !element.contains(document.activeElement)) {
      focusScreen(topFrameOf(scope) ?? element);
    }
    if (!isActive && holdsFocus.current) returnFocus(scope, opener);
    holdsFocus.current = isActive;
  }, [panel, scope, isActive, opener]);

  // For a dialog that is unmounted while open, or whose open select held on to focus until now.
  useEffect(() => {
    const element = panel.current!;
    return () => {
      const isLost = !element.isConnected && document.activeElement === document.body;
      if (isLost) returnFocus(scope, opener);
    };
  }, [panel, scope, opener]);
}

/** To the opener, or if that is gone to the nearest screen in reach. */
function returnFocus(scope: Scope, { current: opener }: Modality['opener']) {
  const isInReach = (element?: Element | null) =>
    element && element !== document.body && !isInert(element);
  if (isInReach(opener) && tryFocus(opener as HTMLElement)) return;
  const screen = chainOf(scope).map(topFrameOf).find(isInReach);
  if (screen) focusScreen(screen);
}

function topFrameOf({ store }: Scope) {
  return frameOf(store.at(-1));
}
