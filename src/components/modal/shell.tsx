import { useImperativeHandle, useRef, type CSSProperties, type Ref, type RefObject } from 'react';
import { createActions, isUncovered, type AnyOptions, type Instance } from '../../core/internal';
import { ScopeContext, type Scope } from '../../react/contexts';
import { useIsInView } from '../../react/subscriptions';
import { inertIf } from '../inert';
import { StackOutlet } from '../outlet/stack-outlet';
import { CLIPPED_COLUMN } from '../styles';
import { Backdrop } from './backdrop';
import { FocusGuard } from './focus-guard';
import type { ShellOptions } from './modal-props';
import { SheetHandle } from './sheet-handle';
import { useDialogName } from './use-dialog-name';
import { useModality } from './use-modality';
import { shellTransition, useShellMotion } from './use-shell-motion';
import type { ShellState } from './use-shell-state';

interface ShellProps {
  panelRef: Ref<HTMLDivElement>;
  options: ShellOptions;
  scope: Scope;
  state: ShellState;
  /** The top step, or while closing the last that was. */
  step: Instance;
  isMultiStep?: boolean;
  opener: RefObject<Element | null>;
  /** The opening or the closing has played. */
  onPlayed(): void;
}

const PLACES = {
  dialog: { justifyContent: 'center', alignItems: 'center' },
  sheet: { justifyContent: 'end' },
  drawer: { alignItems: 'end' },
};

/** The backdrop and the panel, from the start of the opening to the end of the closing. */
export function Shell(props: ShellProps) {
  const { panelRef, options, scope, state, step, isMultiStep, opener, onPlayed } = props;
  const {
    variant = 'dialog',
    closeOnEscape = true,
    closeOnBackdrop = true,
    transition: wanted,
    snapPoints = [],
    children = <StackOutlet />,
    ...domProps
  } = options;
  const { store } = scope;
  const panel = useRef<HTMLDivElement>(null);
  const isOpen = state !== 'closing';
  // A guard's question must be seen to be answered, whatever covers the guarded screen.
  const isShown = useIsInView(scope, (screen) => !!step.question || isUncovered(screen));

  /** Says whether the dialog is now closing: a guard may have refused, or still be asking. */
  function dismiss(call?: AnyOptions) {
    createActions(scope).dismiss(call);
    return !store.at(store.state.pageCount);
  }
  const onEscape = () => closeOnEscape && dismiss();
  const transition = shellTransition(variant, wanted);

  useImperativeHandle(panelRef, () => panel.current!, []);
  useDialogName(panel, step, domProps['aria-label']);
  useModality(panel, { scope, isShown, isOpen, opener, onEscape });
  useShellMotion(panel, { store, state, step, transition, onPlayed });

  const layerStyle: CSSProperties = {
    ...CLIPPED_COLUMN,
    ...PLACES[variant],
    position: 'fixed',
    inset: 0,
    visibility: isShown ? undefined : 'hidden',
  };
  const panelStyle: CSSProperties = {
    ...CLIPPED_COLUMN,
    flex: variant === 'drawer' ? 'auto' : '0 1 auto',
    ...domProps.style,
  };

  return (
    <div data-stack-layer={variant} dir={domProps.dir} style={layerStyle}>
      <Backdrop state={state} onPress={() => closeOnBackdrop && dismiss()} />
      {isOpen && <FocusGuard panel={panel} to="last" />}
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
        {variant === 'sheet' && (
          <SheetHandle isOpen={isOpen} snapPoints={snapPoints} dismiss={dismiss} />
        )}
        <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>
      </div>
      {isOpen && <FocusGuard panel={panel} to="first" />}
    </div>
  );
}
