import { createElement, isValidElement, type ComponentType, type ReactNode } from 'react';
import { isRenderable, unwrapLazy } from '../../react/primitives';

/** Draws what may be an element, or a component that takes `props`. */
export function View({ view, props }: { view: unknown; props: object }) {
  const known = unwrapLazy(view);
  return isValidElement(known) ? known : createElement(view as ComponentType, props);
}

/** For an option that takes a component, or any fixed content. */
export function draw(content: unknown, props: object): ReactNode {
  return isRenderable(content)
    ? createElement(View, { view: content, props })
    : (content as ReactNode);
}
