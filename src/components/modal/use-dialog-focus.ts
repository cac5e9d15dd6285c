import { useEffect, useRef, type RefObject } from 'react';
import { isOnTop } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { activeElement, ancestorsOf, contains } from '../../dom/flat-tree';
import { closest, matches } from '../../dom/native';
import { useClientLayoutEffect, useLatest } from '../../react/primitives';
import { focusScreen, hasFocus } from '../focus';
import { isInert } from '../inert';
import type { Modality } from './page-hold';
import { DIALOG, OURS } from './page/kinds';
import { catchFocus } from './page/openers';
import { returnFocus, type Openers } from './return-focus';

/** Takes focus into a panel as it opens, and back as it closes. */
export function useDialogFocus(
  panel: RefObject<HTMLElement | null>,
  modality: Modality,
  openers: Openers,
): void {
  const { scope, isShown, isOpen } = modality;
  const isActive = isShown && isOpen;
  const latest = useLatest(modality);
  const holdsFocus = useRef(false);

  // Focus does not return in a clean-up: React puts it back where it was after running those.
  useClientLayoutEffect(() => {
    const { step } = latest.current;
    const element = panel.current!;
    // On a reload it may open beneath another.
    const isTop = isActive && isOnTop(step) && !isInert(element);
    if (isTop && !hasFocus(element)) focusScreen(frameOf(step) ?? element);
    if (!isActive && holdsFocus.current && !isTakenByKit(openers.current)) {
      returnFocus(scope, openers.current);
    }
    holdsFocus.current = isActive;
  }, [panel, scope, isActive, latest, openers]);

  // For a dialog that is unmounted while open, or where a kit's layer has held on to focus.
  useEffect(() => {
    const element = panel.current!;
    const giveBack = () => returnFocus(scope, openers.current);
    return () => {
      if (element.isConnected) return;
      if (holdsFocus.current && activeElement() === document.body) giveBack();
      catchFocus(giveBack);
    };
  }, [panel, scope, openers]);
}

/** Whether a kit's dialog has opened in the same move, and has focus already. */
function isTakenByKit(openers: HTMLElement[] = []): boolean {
  const dialog = ancestorsOf(activeElement()).find((each) => matches(each, DIALOG));
  return !!dialog && !closest(dialog, OURS) && !openers.some((opener) => contains(dialog, opener));
}
