import { useImperativeHandle, useRef, type CSSProperties, type Ref, type RefObject } from 'react';
import { createActions } from '../../core/actions';
import type { Instance } from '../../core/instance';
import type { AnyOptions } from '../../core/options';
import { createStage, type Stage } from '../../motion/stage';
import { ScopeContext, type Scope } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/use-client-layout-effect';
import { useIsShown } from '../../react/use-is-shown';
import { useLatest } from '../../react/use-latest';
import { inertIf } from '../inert';
import { StackOutlet } from '../outlet/stack-outlet';
import { CLIPPED_COLUMN } from '../styles';
import { FocusGuard } from './focus-guard';
import type { StackModalProps } from './modal-props';
import { SheetHandle } from './sheet-handle';
import { castShell, shellTransition } from './shell-motion';
import { useDialogName } from './use-dialog-name';
import { useModality } from './use-modality';

export type ShellState = 'opening' | 'open' | 'closing' | 'closed';

interface ShellProps extends Omit<
  StackModalProps,
  'container' | `on${'Opening' | 'Opened' | 'Closed'}`
> {
  scope: Scope;
  state: ShellState;
  /** The top step, or while closing the last that was. */
  step: Instance;
  isMultiStep: boolean;
  opener: RefObject<Element | null>;
  panelRef: Ref<HTMLDivElement>;
  /** The opening or the closing has played. */
  onPlayed(): void;
}

const LAYER: CSSProperties = { ...CLIPPED_COLUMN, position: 'fixed', inset: 0 };
const BACKDROP: CSSProperties = { position: 'absolute', inset: 0 };
const PLACES = {
  dialog: { justifyContent: 'center', alignItems: 'center' },
  sheet: { justifyContent: 'end' },
  drawer: { alignItems: 'end' },
};

/** The backdrop and the panel, from the start of the opening to the end of the closing. */
export function Shell(props: ShellProps) {
  const { scope, state, step, isMultiStep, opener, panelRef, onPlayed, ...publicProps } = props;
  const {
    variant = 'dialog',
    closeOnEscape = true,
    closeOnBackdrop = true,
    ...others
  } = publicProps;
  const { transition, snapPoints = [], children = <StackOutlet />, ...domProps } = others;
  const { store } = scope;
  const isOpen = state !== 'closing';
  const isSheet = variant === 'sheet';
  const panel = useRef<HTMLDivElement>(null);
  const stage = useRef<Stage>(undefined);
  const latest = useLatest({ step, onPlayed, shell: shellTransition(variant, transition) });
  // A dialog above this one's host leaves it in view. A page or another tab does not.
  const isShown = useIsShown(
    scope,
    ({ store, instance }) => instance === store.at(instance.modal ? -1 : store.state.pageCount - 1),
  );

  function dismiss(options?: AnyOptions) {
    createActions(store).dismiss(options);
    return !store.at(store.state.pageCount);
  }

  useImperativeHandle(panelRef, () => panel.current!, []);
  useDialogName(panel, step, domProps['aria-label']);
  useModality(panel, {
    scope,
    isShown,
    isOpen,
    opener,
    onEscape: () => closeOnEscape && dismiss(),
  });

  useClientLayoutEffect(() => {
    stage.current = createStage(panel.current!.parentElement!);
    return stage.current.rest;
  }, []);
  useClientLayoutEffect(() => {
    const { step, shell, onPlayed } = latest.current;
    if (state === 'open') stage.current!.rest();
    else stage.current!.play(castShell(panel.current!, store, step, shell, !isOpen), onPlayed);
  }, [state, isOpen, store, latest]);

  const panelStyle: CSSProperties = {
    ...CLIPPED_COLUMN,
    flex: variant === 'drawer' ? 'auto' : '0 1 auto',
    height: isSheet && snapPoints[0] ? `${snapPoints[0] * 100}%` : undefined,
    ...domProps.style,
  };

  return (
    <div
      data-stack-layer={variant}
      style={{ ...LAYER, ...PLACES[variant], visibility: isShown ? undefined : 'hidden' }}
    >
      <div
        data-stack-backdrop=""
        data-state={state}
        style={BACKDROP}
        // Focus stays in the dialog.
        onMouseDown={(event) => event.preventDefault()}
        // The second half of the double tap that opened the dialog lands here.
        onClick={({ detail }) => closeOnBackdrop && detail < 2 && dismiss()}
      />
      {isOpen && <FocusGuard side="before" />}
      <div
        role="dialog"
        aria-modal
        tabIndex={-1}
        {...domProps}
        {...inertIf(!isOpen || !isShown)}
        ref={panel}
        data-stack-modal=""
        data-variant={variant}
        data-state={state}
        data-multi-step={isMultiStep ? '' : undefined}
        style={panelStyle}
      >
        {isSheet && <SheetHandle {...{ panel, isOpen, snapPoints, dismiss }} />}
        <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>
      </div>
      {isOpen && <FocusGuard side="after" />}
    </div>
  );
}
