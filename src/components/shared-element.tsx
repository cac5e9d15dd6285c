import { forwardRef, isValidElement, useInsertionEffect, type HTMLAttributes } from 'react';
import { fail } from '../core/internal';
import { extras } from '../motion/playback';
import { flyShared } from '../motion/shared/fly-shared';
import { unwrapLazy } from '../react/primitives';
import { adopt } from './adopt';

export interface SharedElementProps extends Omit<HTMLAttributes<HTMLElement>, 'id'> {
  /** Pairs it with the element of the same id on the other screen. It is not a DOM id. */
  id: string | number;
  /** Makes its one child the shared element, in place of a `<div>` around it. @default false */
  asChild?: boolean;
}

/** Flies to the element with the same `id` on the next screen, and back again. */
export const SharedElement = /* @__PURE__ */ forwardRef<HTMLElement, SharedElementProps>(
  function SharedElement({ id, asChild, children, ...props }, ref) {
    useInsertionEffect(() => void extras.add(flyShared), []);

    if (typeof id !== 'string' && typeof id !== 'number') {
      fail('invalid-option', `Bad <SharedElement> id ${id}. Use a string or a number.`);
    }
    const element = asChild ? unwrapLazy(children) : <div>{children}</div>;
    return isValidElement<object>(element)
      ? adopt(element, props, { 'data-stack-shared': id, ref })
      : fail('invalid-option', '<SharedElement asChild> has no child to use. Give it one element.');
  },
);
