import type { RefObject } from 'react';
import { elementsIn } from '../../dom/flat-tree';
import { matches } from '../../dom/native';
import { isEditable } from '../../dom/traits';
import { tryFocus } from '../focus';
import { isInert } from '../inert';
import { VISUALLY_HIDDEN } from '../styles';

interface FocusGuardProps {
  panel: RefObject<HTMLElement | null>;
  /** The end of the panel that focus goes round to. */
  to: 'first' | 'last';
}

/** A tab stop just outside the panel, which sends focus round to the panel's other end. */
export function FocusGuard({ panel, to }: FocusGuardProps) {
  function wrap() {
    const stops = allIn(panel.current!).filter(isTabStop);
    if (to === 'last') stops.reverse();
    // The browser knows best what is hidden or disabled, so each is simply tried.
    [...stops, panel.current].some((stop) => tryFocus(stop, false));
  }

  return <span tabIndex={0} onFocus={wrap} style={VISUALLY_HIDDEN} />;
}

/** In the order that Tab takes, which goes through shadow roots and slots. */
function allIn(parent: Element): HTMLElement[] {
  return elementsIn(parent).flatMap((element) => [element, ...allIn(element)]);
}

function isTabStop(element: HTMLElement, _: number, all: HTMLElement[]): boolean {
  const isStop = element.tabIndex >= 0 || isEditable(element);
  return isStop && !isInert(element) && !isPassedOver(element, all);
}

/** In a radio group with a checked button, only that one is a stop. */
function isPassedOver(element: HTMLElement, all: HTMLElement[]): boolean {
  const { name } = element as HTMLInputElement;
  return (
    matches(element, '[type=radio][name]:not(:checked)') &&
    (all as HTMLInputElement[]).some((other) => other.checked && other.name === name)
  );
}
