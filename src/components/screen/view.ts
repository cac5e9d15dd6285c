import { createElement, isValidElement, type ComponentType } from 'react';
import { unwrapLazy } from '../../react/primitives';

/** Draws what may be an element, or a component that takes `props`. */
export function View({ view, props }: { view: unknown; props: object }) {
  const known = unwrapLazy(view);
  return isValidElement(known) ? known : createElement(view as ComponentType, props);
}
