import { useEffect, useRef, useState } from 'react';
import { abandonMotion, holdMotion, releaseMotion, type StackState } from '../../core/internal';
import type { Scope } from '../../react/contexts';
import { useClientLayoutEffect, useLatest } from '../../react/primitives';
import type { ModalEvents } from './modal-props';

export type ShellState = 'opening' | 'open' | 'closing' | 'closed';

/** Follows `isOpen` by way of an opening or a closing, which lasts until `onPlayed` is called. */
export function useShellState(isOpen: boolean): [state: ShellState, onPlayed: () => void] {
  // A change of mind makes a new turn, so that a late word from the last one is ignored.
  const [turn, setTurn] = useState({ isOpen: false });
  const [played, setPlayed] = useState(turn);
  if (turn.isOpen !== isOpen) setTurn({ isOpen });

  const [moving, resting] = isOpen
    ? (['opening', 'open'] as const)
    : (['closing', 'closed'] as const);
  return [played === turn ? resting : moving, () => setPlayed(turn)];
}

/** Keeps the stack from going idle until the shell has drawn the latest state and is at rest. */
export function useMotionHold(scope: Scope, drawn: StackState, state: ShellState): void {
  const { store } = scope;
  useClientLayoutEffect(() => {
    const stopListening = store.on('start', () => holdMotion(store, scope));
    return () => {
      stopListening();
      abandonMotion(store, scope);
    };
  }, [store, scope]);

  useClientLayoutEffect(() => {
    const isAtRest = state === 'open' || state === 'closed';
    if (isAtRest && drawn === store.state) releaseMotion(store, scope);
    else if (store.motion) holdMotion(store, scope);
  }, [store, scope, drawn, state]);
}

export function useShellEvents(state: ShellState, events: ModalEvents): void {
  const latest = useLatest(events);
  const told = useRef<ShellState>('closed');

  useEffect(() => {
    if (told.current === state) return;
    told.current = state;
    if (state === 'opening') latest.current.onOpening?.();
    if (state === 'open') latest.current.onOpened?.();
    if (state === 'closed') latest.current.onClosed?.();
  }, [state, latest]);
}
