import type { Attachable } from '../core/internal';
import { activeElement } from '../dom/flat-tree';
import { claimNames, noteChoices, restoreChoices } from './namesakes';
import { firstTitle, putFirst, saveTitle } from './titles';

/**
 * Call it before content mounts in a frame that is out of sight. The function that it gives takes
 * back what that content has then taken: the title, a radio group's choice, and in jsdom the focus.
 */
export function leaveUndisturbed(frame: HTMLElement | undefined, screen: Attachable): () => void {
  const [title, focused] = [firstTitle(), activeElement()];
  const inView = frame?.parentElement?.querySelector(':scope>[data-stack-screen]:not([inert])');
  noteChoices(inView);

  return () => {
    if (firstTitle() !== title) {
      saveTitle(screen);
      putFirst(title);
    }
    if (inView) {
      claimNames(inView);
      restoreChoices(inView);
    }
    if (frame?.contains(activeElement())) focused?.focus();
  };
}

/**
 * Has the browser style and lay out a hidden frame as it will be in view, with no paint between.
 * `content-visibility` then keeps that work, since nothing inherited reaches through it.
 */
export function layOutUnseen(frame: HTMLElement): void {
  const { style, inert } = frame;
  const { visibility, contentVisibility } = style;
  frame.inert = false;
  Object.assign(style, { visibility: 'inherit', contentVisibility: 'visible' });
  // A hit test needs all that a paint does, where reading a size would stop at layout.
  document.elementFromPoint(0, 0);
  frame.inert = inert;
  Object.assign(style, { visibility, contentVisibility });
}
