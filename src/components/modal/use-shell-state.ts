import { useCallback, useRef, useState } from 'react';
import {
  abandonMotion,
  holdMotion,
  releaseMotion,
  type StackState,
  type Store,
} from '../../core/internal';
import { useClientLayoutEffect, useLatest } from '../../react/primitives';
import type { ModalEvents } from './modal-props';

export type ShellState = 'opening' | 'open' | 'closing' | 'closed';

const STRONGEST_FIRST = ['open', 'opening', 'closing'] as const;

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

/** Keeps the stack from going idle until a view has drawn the latest state and is at rest. */
export function useMotionHold(store: Store, drawn: StackState, isAtRest: boolean): void {
  const holder = useRef(null);
  useClientLayoutEffect(() => {
    const stopListening = store.on('start', () => holdMotion(store, holder));
    return () => {
      stopListening();
      abandonMotion(store, holder);
    };
  }, [store]);

  useClientLayoutEffect(() => {
    if (isAtRest && drawn === store.state) releaseMotion(store, holder);
    else if (store.motion) holdMotion(store, holder);
  }, [store, drawn, isAtRest]);
}

/** Gives a function for each shell to report to. The app hears of them as of one dialog. */
export function useModalEvents(events: ModalEvents = {}) {
  const latest = useLatest(events);
  const shells = useRef(new Map<number, ShellState>());
  const told = useRef<ShellState>('closed');

  return useCallback(
    (level: number, own: ShellState) => {
      if (own === 'closed') shells.current.delete(level);
      else shells.current.set(level, own);
      const states = [...shells.current.values()];
      const state = STRONGEST_FIRST.find((each) => states.includes(each)) ?? 'closed';
      if (told.current === state) return;
      told.current = state;
      if (state === 'opening') latest.current.onOpening?.();
      if (state === 'open') latest.current.onOpened?.();
      if (state === 'closed') latest.current.onClosed?.();
    },
    [latest],
  );
}
