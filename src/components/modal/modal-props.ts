import type { HTMLAttributes } from 'react';
import type { ModalTransition, ModalVariant } from './shell-motion';

export interface StackModalProps extends HTMLAttributes<HTMLDivElement> {
  /** @default 'dialog' */
  variant?: ModalVariant;
  /** @default true */
  closeOnEscape?: boolean;
  /** @default true */
  closeOnBackdrop?: boolean;
  /** Where the portal goes. @default document.body */
  container?: Element | null;
  /**
   * How the shell opens. The panel plays `front`, and the backdrop `backdrop`.
   * @default 'pop' for a dialog, and a slide from its side for a sheet or a drawer
   */
  transition?: ModalTransition;
  /** Heights at which a sheet rests, as fractions of the window's. It opens at the first. */
  snapPoints?: readonly number[];
  onOpening?: () => void;
  onOpened?: () => void;
  onClosed?: () => void;
}
