import { useEffect, useRef, type RefObject } from 'react';
import { chainOf, type Scope } from '../../react/contexts';
import { frames } from '../../react/frames';
import { useClientLayoutEffect } from '../../react/use-client-layout-effect';
import { useLatest } from '../../react/use-latest';
import { focusScreen, tryFocus } from '../focus';
import { undoAll } from './claims';
import { watchEscape } from './escape';
import { coverPage, makePageInert } from './page';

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
  const wasActive = useRef(false);

  useClientLayoutEffect(() => {
    if (isShown) return coverPage(panel.current!.parentElement!);
  }, [panel, isShown]);

  useClientLayoutEffect(() => {
    // Not in a clean-up: React puts focus back where it was after running those.
    if (wasActive.current && !isActive) returnFocus(scope, opener.current);
    wasActive.current = isActive;
    if (!isActive) return;

    const element = panel.current!;
    const undo = undoAll([
      makePageInert(element.parentElement!),
      watchEscape(() => latest.current.onEscape()),
    ]);
    const step = frames.get(scope.store.at(-1)!);
    if (!element.contains(document.activeElement)) focusScreen(step ?? element);
    return undo;
  }, [panel, scope, isActive, opener, latest]);

  // For a dialog that is unmounted while open.
  useEffect(() => {
    const element = panel.current!;
    const returnIfLost = () => {
      const isLost = !element.isConnected && document.activeElement === document.body;
      if (wasActive.current && isLost) returnFocus(scope, opener.current);
    };
    return returnIfLost;
  }, [panel, scope, opener]);
}

function returnFocus(scope: Scope, opener: Element | null) {
  if (opener !== document.body && tryFocus(opener as HTMLElement | null)) return;
  const screen = chainOf(scope)
    .map(({ store }) => frames.get(store.at(-1)!))
    .find((frame) => frame && !frame.closest('[inert]'));
  if (screen) focusScreen(screen);
}
