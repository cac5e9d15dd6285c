import { forwardRef, useEffect, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { fail } from '../../core/errors';
import { releaseMotion } from '../../core/motion';
import { useScope } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/use-client-layout-effect';
import { useHeld } from '../../react/use-held';
import { useIsHydrating } from '../../react/use-is-hydrating';
import { useLatest } from '../../react/use-latest';
import { useStoreValue } from '../../react/use-store-value';
import type { StackModalProps } from './modal-props';
import { Shell, type ShellState } from './shell';

const CALLBACKS = { opening: 'onOpening', open: 'onOpened', closed: 'onClosed' } as const;

/** One dialog with one backdrop, open while there are modal entries. */
export const StackModal = /* @__PURE__ */ forwardRef<HTMLDivElement, StackModalProps>(
  function StackModal({ container, onOpening, onOpened, onClosed, ...props }, ref) {
    const outer = useScope('<StackModal>');
    const scope = useMemo(() => ({ ...outer, instance: undefined, modal: true }), [outer]);
    const { store } = scope;
    if (process.env.NODE_ENV !== 'production') check(props);

    const stack = useStoreValue(scope, (state) => state);
    const steps = stack.entries.length - stack.pageCount;
    // A server has no portals.
    const isOpen = !useIsHydrating() && steps > 0;
    const step = useHeld(isOpen ? store.at(-1) : undefined);
    const isMultiStep = !!useHeld(isOpen ? steps > 1 : undefined);

    // A change of mind makes a new turn, so that a late word from the last one is ignored.
    const [turn, setTurn] = useState({ isOpen: false });
    const [played, setPlayed] = useState(turn);
    if (turn.isOpen !== isOpen) setTurn({ isOpen });
    const isAtRest = played === turn;
    const state: ShellState = isOpen
      ? isAtRest
        ? 'open'
        : 'opening'
      : isAtRest
        ? 'closed'
        : 'closing';

    const opener = useRef<Element | null>(null);
    useClientLayoutEffect(() => {
      return store.on('start', () => {
        store.holders.add(scope);
        if (!isOpen) opener.current = document.activeElement;
      });
    }, [store, scope, isOpen]);
    useClientLayoutEffect(() => {
      if (isAtRest && stack === store.state) releaseMotion(store, scope);
    }, [store, scope, stack, isAtRest]);
    useClientLayoutEffect(() => () => releaseMotion(store, scope), [store, scope]);

    const callbacks = useLatest({ onOpening, onOpened, onClosed });
    const announced = useRef<ShellState>('closed');
    useEffect(() => {
      if (state !== announced.current && state !== 'closing')
        callbacks.current[CALLBACKS[state]]?.();
      announced.current = state;
    }, [state, callbacks]);

    if (state === 'closed') return null;
    return createPortal(
      <Shell
        {...props}
        {...{ scope, state, isMultiStep, opener }}
        step={step!}
        panelRef={ref}
        onPlayed={() => setPlayed(turn)}
      />,
      container ?? document.body,
    );
  },
);

function check({ variant = 'dialog', snapPoints = [] }: StackModalProps) {
  if (!['dialog', 'sheet', 'drawer'].includes(variant)) {
    fail('invalid-option', `Unknown variant "${variant}". Use one of: dialog, sheet, drawer.`);
  }
  if (!snapPoints.every((point) => point > 0 && point <= 1)) {
    fail('invalid-option', `Bad snap points ${snapPoints.join(', ')}. Use fractions, such as 0.5.`);
  }
}
