import { forwardRef, useImperativeHandle, useRef } from 'react';
import type { CSSProperties, HTMLAttributes } from 'react';
import { useScope } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { pinFooter } from './pin';

export type StackFooterProps = HTMLAttributes<HTMLDivElement>;

/** The safe area is a border, so that it holds whatever padding the app gives. */
const STICKY: CSSProperties = {
  position: 'sticky',
  bottom: 0,
  borderBottom: 'var(--_safe-bottom, env(safe-area-inset-bottom, 0px)) solid transparent',
};

/** Stays at the bottom of its screen or step while the rest scrolls. Render it last, in a form if need be. */
export const StackFooter = /* @__PURE__ */ forwardRef<HTMLDivElement, StackFooterProps>(
  function StackFooter(props, ref) {
    useScope('<StackFooter>');
    const element = useRef<HTMLDivElement>(null);
    useImperativeHandle(ref, () => element.current!, []);
    useClientLayoutEffect(() => pinFooter(element.current!), []);
    return (
      <div {...props} ref={element} data-stack-footer="" style={{ ...STICKY, ...props.style }} />
    );
  },
);
