import { version } from 'react';

/** React 18 takes `inert` only as a string, and React 19 only as a boolean. jsdom ignores it. */
export function inertIf(inert: boolean) {
  const value = (version.startsWith('18.') ? '' : true) as boolean;
  return inert ? { inert: value, 'aria-hidden': true } : undefined;
}

export function isInert(element: Element): boolean {
  return !!element.closest('[inert]');
}
