import type { HTMLAttributes } from 'react';
import { fail, type Transition } from '../../core/internal';

export type ModalVariant = 'dialog' | 'sheet' | 'drawer';
export type ModalTransition = 'fade' | 'pop' | 'bubble' | 'none' | Transition;

export interface ModalEvents {
  /** The shell has mounted, and starts to open. */
  onOpening?: () => void;
  /** The opening has played to its end. */
  onOpened?: () => void;
  /** The closing has played, and the shell has unmounted. */
  onClosed?: () => void;
}

export interface ShellOptions extends HTMLAttributes<HTMLDivElement> {
  /** A centred dialog, a bottom sheet, or a drawer on the trailing side. @default 'dialog' */
  variant?: ModalVariant;
  /** @default true */
  closeOnEscape?: boolean;
  /** @default true */
  closeOnBackdrop?: boolean;
  /**
   * How the shell opens. The panel plays `front`, and the backdrop `backdrop`.
   * @default 'pop' for a dialog, and a slide from its side for a sheet or a drawer
   */
  transition?: ModalTransition;
  /**
   * Heights at which a sheet rests, as fractions of the tallest that it can be. It opens at the first.
   * @default the height of its screen
   */
  snapPoints?: readonly number[];
}

export interface StackModalProps extends ShellOptions, ModalEvents {
  /** Where the portal goes. @default document.body */
  container?: Element | null;
}

export function checkShellOptions({ variant = 'dialog', snapPoints = [] }: ShellOptions): void {
  if (!['dialog', 'sheet', 'drawer'].includes(variant)) {
    fail('invalid-option', `Unknown variant "${variant}". Use one of: dialog, sheet, drawer.`);
  }
  if (!snapPoints.every((point) => point > 0 && point <= 1)) {
    fail('invalid-option', `Bad snap points ${snapPoints.join(', ')}. Use fractions, such as 0.5.`);
  }
}
