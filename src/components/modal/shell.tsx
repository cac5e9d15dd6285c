import { useImperativeHandle, useRef } from 'react';
import type { CSSProperties, KeyboardEvent, Ref } from 'react';
import { createPortal } from 'react-dom';
import { createActions, findLast, isOnTop, isUncovered, positionOf } from '../../core/internal';
import type { AnyOptions, Instance } from '../../core/internal';
import { ScopeContext, type Scope } from '../../react/contexts';
import { useIsInView } from '../../react/subscriptions';
import { inertIf } from '../inert';
import { StackOutlet } from '../outlet/stack-outlet';
import { ReaderStop } from '../reader-stop';
import { CLIPPED_COLUMN } from '../styles';
import { Backdrop } from './backdrop';
import { FocusGuard } from './focus-guard';
import type { ShellOptions } from './modal-props';
import { PageHold } from './page-hold';
import { lastTop } from './page/dialogs';
import type { Openers } from './return-focus';
import { SheetHandle } from './sheet/sheet-handle';
import { useDialogFocus } from './use-dialog-focus';
import { useDialogName } from './use-dialog-name';
import { useHost } from './use-host';
import { useKeyboardRoom } from './use-keyboard-room';
import { useLook } from './use-look';
import { useSecondTap } from './use-second-tap';
import { shellTransition, useShellMotion } from './use-shell-motion';
import type { ShellState } from './use-shell-state';

interface ShellProps {
  panelRef?: Ref<HTMLDivElement>;
  options: ShellOptions;
  scope: Scope;
  state: ShellState;
  /** The top step, or while closing the last that was. */
  step: Instance;
  isMultiStep?: boolean;
  openers: Openers;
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
  const { panelRef, options, scope, state, step, isMultiStep, openers, onPlayed } = props;
  const {
    variant,
    closeOnEscape = true,
    closeOnBackdrop = true,
    transition: wanted,
    snapPoints = [],
    container,
    children = <StackOutlet />,
    ...domProps
  } = useLook(step, options);
  const { store } = scope;
  const panel = useRef<HTMLDivElement>(null);
  const backdrop = useRef<HTMLDivElement>(null);
  const host = useHost(container);
  const isOpen = state !== 'closing';
  // A guard's question must be seen to be answered, whatever covers the guarded screen.
  const isShown = useIsInView(scope, (screen) => !!step.question || isUncovered(screen));

  /** Says whether the dialog is now closing: a guard may have refused, or still be asking. */
  function dismiss(call?: AnyOptions) {
    createActions(positionOf(store, step)).dismiss({ ...call, goesBack: true });
    return !findLast(store, scope.hasStep!);
  }
  const modality = { scope, step, isShown, isOpen };
  const transition = shellTransition(variant, wanted);

  useImperativeHandle(panelRef, () => panel.current!, []);
  useDialogName(panel, step, domProps['aria-label']);
  useDialogFocus(panel, modality, openers);
  useSecondTap(panel, isOpen);
  useKeyboardRoom(panel);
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

  return createPortal(
    <div data-stack-layer={variant} dir={domProps.dir} style={layerStyle} onKeyDown={keepFromKit}>
      <ReaderStop />
      <Backdrop element={backdrop} state={state} onPress={() => closeOnBackdrop && dismiss()} />
      <PageHold
        {...modality}
        backdrop={backdrop}
        container={host}
        onEscape={() => closeOnEscape && isOnTop(step) && dismiss()}
      />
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
    </div>,
    host,
  );
}

/**
 * React's events rise through a portal, to a kit's dialog that this one is rendered in. Stopping
 * the event outright would also keep it from the window, where it is decided whose it is.
 */
function keepFromKit(event: KeyboardEvent) {
  if (event.key === 'Escape' && lastTop()?.isOverKit) event.isPropagationStopped = () => true;
}
