import type { FocusEvent } from 'react';
import { tryFocus } from '../focus';
import { VISUALLY_HIDDEN } from '../styles';

/** A tab stop on each side of the panel, which sends focus round to the panel's other end. */
export function FocusGuard({ side }: { side: 'before' | 'after' }) {
  function onFocus({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>) {
    const panel = currentTarget.parentElement!.querySelector<HTMLElement>('[data-stack-modal]')!;
    const stops = [...panel.querySelectorAll<HTMLElement>('*')].filter(isTabStop);
    const backwards = side === 'before' && panel.contains(relatedTarget);
    // The browser knows best what is hidden, disabled or inert, so each is simply tried.
    [...(backwards ? stops.reverse() : stops), panel].some((stop) => tryFocus(stop, false));
  }

  return <span tabIndex={0} onFocus={onFocus} style={VISUALLY_HIDDEN} />;
}

function isTabStop(element: HTMLElement, _: number, all: HTMLElement[]): boolean {
  if (element.closest('[inert]')) return false;
  if (!element.matches('[type=radio]:not(:checked)')) {
    return element.tabIndex >= 0 || element.matches('[contenteditable=true],[contenteditable=""]');
  }
  const { name } = element as HTMLInputElement;
  return !(all as HTMLInputElement[]).some((other) => other.checked && other.name === name);
}
