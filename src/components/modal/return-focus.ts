import { useInsertionEffect, useRef } from 'react';
import { chainOf } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { undoAll } from '../../dom/undo';
import type { Scope } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { focusScreen, tryFocus } from '../focus';
import { isInert } from '../inert';
import { findOpeners, noteFocus, watchOpeners } from './page/openers';

export type Openers = { readonly current: HTMLElement[] | undefined };

/** Follows the user's focus from before a dialog opens, since a field in it may take focus at once. */
export function useFocusTrail({ store }: Scope): void {
  useClientLayoutEffect(() => undoAll([watchOpeners(), store.on('start', noteFocus)]), [store]);
}

/** Where focus had been as a layer last opened. */
export function useOpeners(isOpen: boolean): Openers {
  const openers = useRef<HTMLElement[]>(undefined);
  useInsertionEffect(() => {
    if (!isOpen) return;
    noteFocus();
    openers.current = findOpeners();
  }, [isOpen]);
  return openers;
}

/** To the first opener that takes it, or else to the nearest screen in reach. */
export function returnFocus(scope: Scope, openers: HTMLElement[] = []): void {
  const isInReach = (element?: HTMLElement) => element?.isConnected && !isInert(element);
  if (openers.some((opener) => isInReach(opener) && tryFocus(opener))) return;
  const screen = chainOf(scope)
    .map(({ store }) => frameOf(store.at(-1)))
    .find(isInReach);
  if (screen) focusScreen(screen);
}
