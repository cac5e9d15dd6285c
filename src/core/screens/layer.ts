import { fail } from '../errors';
import { checkEasing } from './easing';
import type { Transition } from './transition';

/** `'adaptive'` is a sheet in a window under 640 px wide, and a dialog otherwise. */
export type ModalVariant = 'dialog' | 'sheet' | 'drawer' | 'adaptive';

/** How a layer looks and closes. What is left out comes from `<StackModal>`'s props. */
export interface LayerOptions {
  /** A centred dialog, a bottom sheet, or a drawer on the trailing side. @default 'dialog' */
  variant?: ModalVariant;
  /**
   * Heights at which a sheet rests, as fractions of the tallest that it can be. It opens at the first.
   * @default the height of its screen
   */
  snapPoints?: readonly number[];
  /**
   * How the shell opens. The panel plays `front`, and the backdrop `backdrop`.
   * @default 'pop' for a dialog, and a slide from its side for a sheet or a drawer
   */
  transition?: 'fade' | 'pop' | 'bubble' | 'none' | Transition;
  /** @default true */
  closeOnEscape?: boolean;
  /** @default true */
  closeOnBackdrop?: boolean;
}

export type ModalOption = boolean | ModalVariant | LayerOptions;

/** One dialog of a stack. Its steps share the object. */
export interface Layer extends LayerOptions {
  /** One more than that of the layer it opened over. It holds while the layer is open. */
  level: number;
}

/** What a `modal` option says of a layer. A boolean opens none of its own, and gives nothing. */
export function lookOf(modal: ModalOption | undefined): LayerOptions | undefined {
  if (typeof modal === 'string') return { variant: modal };
  return (typeof modal === 'object' && !Array.isArray(modal) && modal) || undefined;
}

const isBoolean = (value: unknown) => value === !!value;

const RULES: Record<keyof LayerOptions, (value: unknown) => boolean> = {
  variant: (value) => ['dialog', 'sheet', 'drawer', 'adaptive'].includes(value as string),
  snapPoints: (value) => Array.isArray(value) && value.every((point) => point > 0 && point <= 1),
  transition: (value) =>
    Object(value) === value || ['fade', 'pop', 'bubble', 'none'].includes(value as string),
  closeOnEscape: isBoolean,
  closeOnBackdrop: isBoolean,
};

export function isLayerOption([key, value]: [string, unknown]): boolean {
  return Object.hasOwn(RULES, key) && (value === undefined || RULES[key as 'variant'](value));
}

export function checkModal(modal: ModalOption | undefined): void {
  const look = lookOf(modal);
  if (process.env.NODE_ENV !== 'production')
    checkEasing((look?.transition as Transition | undefined)?.easing);
  if (look ? Object.entries(look).every(isLayerOption) : isBoolean(modal ?? false)) return;
  const shown = JSON.stringify(modal);
  fail(
    'invalid-option',
    process.env.NODE_ENV !== 'production'
      ? `Bad modal ${shown}. Use true, a variant ('dialog', 'sheet', 'drawer' or 'adaptive'), or an object with any of: variant, snapPoints (fractions, such as [0.5, 1]), transition ('fade', 'pop', 'bubble', 'none' or an object), closeOnEscape, closeOnBackdrop.`
      : `Bad modal ${shown}. Use true or a variant.`,
  );
}
