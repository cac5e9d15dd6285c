import { forwardRef, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { useScope } from '../../react/contexts';
import { useClientLayoutEffect, useHeld } from '../../react/primitives';
import { noteView } from '../../react/set-up-warnings';
import { useStoreValue } from '../../react/subscriptions';
import { checkShellOptions, type StackModalProps } from './modal-props';
import { Shell } from './shell';
import { useMotionHold, useShellEvents, useShellState } from './use-shell-state';

/** One dialog with one backdrop, open while there are modal entries. */
export const StackModal = /* @__PURE__ */ forwardRef<HTMLDivElement, StackModalProps>(
  function StackModal({ container, onOpening, onOpened, onClosed, ...options }, ref) {
    const outer = useScope('<StackModal>');
    const scope = useMemo(() => ({ ...outer, instance: undefined, modal: true }), [outer]);
    const { store } = scope;
    if (process.env.NODE_ENV !== 'production') {
      checkShellOptions(options);
      noteView(store, 'modal');
    }

    // A server has no portals. And a dialog that mounts within another must open after it, to be above.
    const [isMounted, setMounted] = useState(false);
    useClientLayoutEffect(() => setMounted(true), []);

    const stack = useStoreValue(scope, (state) => state);
    const steps = stack.entries.length - stack.pageCount;
    const isOpen = isMounted && steps > 0;
    const step = useHeld(isOpen ? store.at(-1) : undefined);
    const isMultiStep = useHeld(isOpen ? steps > 1 : undefined);

    const [state, onPlayed] = useShellState(isOpen);
    useMotionHold(scope, stack, state);
    useShellEvents(state, { onOpening, onOpened, onClosed });

    // Noted before the dialog renders, since a field in it may take focus as it mounts.
    const opener = useRef<Element | null>(null);
    useClientLayoutEffect(() => {
      if (isOpen) return;
      const note = () => (opener.current = document.activeElement);
      if (!opener.current) note();
      return store.on('start', note);
    }, [store, isOpen]);

    if (state === 'closed') return null;
    return createPortal(
      <Shell
        panelRef={ref}
        options={options}
        scope={scope}
        state={state}
        step={step!}
        isMultiStep={isMultiStep}
        opener={opener}
        onPlayed={onPlayed}
      />,
      container ?? document.body,
    );
  },
);
