import type { HTMLAttributes } from 'react';
import { checkEasing, fail, isLayerOption, pick, type LayerOptions } from '../../core/internal';

export interface ModalEvents {
  /** The first layer has mounted, and starts to open. */
  onOpening?: () => void;
  /** Its opening has played to its end. */
  onOpened?: () => void;
  /** The last layer's closing has played, and its shell has unmounted. */
  onClosed?: () => void;
}

export interface ShellOptions extends LayerOptions, HTMLAttributes<HTMLDivElement> {
  /** Where the portal goes. @default document.body */
  container?: Element | null;
}

export interface StackModalProps extends ShellOptions, ModalEvents {}

/** The props that are for every layer. A name, an id and the children are for one dialog alone. */
export function sharedOptions(options: ShellOptions): ShellOptions {
  return pick(options, (_, key) => !/^(children$|id$|aria-(label|descr))/.test(key));
}

/** For development only. */
export function checkShellOptions({ variant, snapPoints, transition }: ShellOptions): void {
  if (typeof transition === 'object') checkEasing(transition?.easing);
  if (!isLayerOption(['variant', variant])) {
    fail(
      'invalid-option',
      `Unknown variant "${variant}". Use one of: dialog, sheet, drawer, adaptive.`,
    );
  }
  if (!isLayerOption(['snapPoints', snapPoints])) {
    fail(
      'invalid-option',
      `Bad snap points ${[snapPoints].flat().join(', ')}. Use fractions, such as [0.5, 1].`,
    );
  }
}
