import { useContext, useEffect, useInsertionEffect, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import {
  buildStack,
  configure,
  findAsleep,
  joinHost,
  nest,
  provide,
  retire,
  screensAround,
  storeOf,
} from '../core/internal';
import type {
  EntryOf,
  RegisteredScreens,
  Screens,
  Setup,
  Stack,
  StackEvent,
  StackOptions,
  UntypedScreens,
} from '../core/internal';
import { ConfigContext, ScopeContext, type Scope, type ViewOptions } from './contexts';
import { isFallingAsleep } from './frame-of';
import { warnOfMissingModal } from './missing-modal';
import { useClientLayoutEffect, useIsHydrating, useLatest } from './primitives';

export interface StackProviderProps<S = RegisteredScreens> extends StackOptions<S>, ViewOptions {
  /** A stack from `createStack`, in place of `screens`, `initial` and `plugins`. Read once. */
  stack?: Stack<S>;
  /** Lets inner components pick this stack. Inside a screen, it also joins the outer history. */
  id?: string;
  onChange?: (entries: readonly EntryOf<NoInfer<S>>[]) => void;
  onTransitionStart?: (event: StackEvent<EntryOf<NoInfer<S>>>) => void;
  onTransitionEnd?: (event: StackEvent<EntryOf<NoInfer<S>>>) => void;
  children?: ReactNode;
}

type Props = Setup & Omit<StackProviderProps<Screens>, keyof Setup>;

/** Holds one stack. It renders no DOM, and does not render again for a navigation. */
export function StackProvider<
  S extends Screens | UntypedScreens | RegisteredScreens = RegisteredScreens,
>(typedProps: StackProviderProps<S>): ReactNode {
  const props = typedProps as Props;
  const parent = useContext(ScopeContext);
  const hydrating = useIsHydrating();
  const [{ scope, base, connect }] = useState(() => open(props, parent, hydrating));
  const { store } = scope;
  // A context that changed as hydration ends would make React 18 throw the screens' HTML away.
  const config = useMemo(
    () => (props.stack ? { ...base, ...withoutUndefined(props) } : props),
    [base, props],
  );
  const latest = useLatest(props);

  // Insertion effects come before any screen's effects, and StrictMode does not rehearse them.
  useInsertionEffect(() => configure(store, config));
  useInsertionEffect(() => {
    let { entries } = store.state;
    const undos = [
      store.on('start', (event) => latest.current.onTransitionStart?.(event)),
      store.on('end', (event) => latest.current.onTransitionEnd?.(event)),
      store.subscribe((state) => {
        if (entries === state.entries) return;
        entries = state.entries;
        latest.current.onChange?.(entries);
      }),
    ];
    if (process.env.NODE_ENV !== 'production') undos.push(warnOfMissingModal(store));
    return () => {
      undos.forEach((undo) => undo());
      // A stack that outlives its provider may hold entries that leave by the provider's transitions.
      const { stack, transitions } = latest.current;
      if (stack) configure(store, transitions ? { ...base, transitions } : base);
      retire(store, !!stack, store.host && isFallingAsleep(store.host));
    };
  }, [store, base, latest]);

  useClientLayoutEffect(() => joinHost(store), [store]);
  // A passive effect, the only kind whose clean-up React 18 runs on unmounting a frozen screen.
  useEffect(() => connect(), [connect]);

  return (
    <ScopeContext.Provider value={scope}>
      <ConfigContext.Provider value={config}>{props.children}</ConfigContext.Provider>
    </ScopeContext.Provider>
  );
}

function open(props: Props, parent: Scope | undefined, hydrating: boolean) {
  const { id, plugins = [] } = props;
  const ref = { id, host: id === undefined ? undefined : screensAround(parent)[0] };
  const stack = props.stack ?? findAsleep(ref)?.stack ?? buildStack(props, hydrating, ref);
  const store = nest(storeOf(stack), ref);

  return {
    scope: { store, parent, first: store.state },
    base: store.config,
    connect() {
      const undos = [provide(store), ...plugins.map((plugin) => plugin.connect(store.stack!))];
      return () => undos.forEach((undo) => undo?.());
    },
  };
}

/** A prop that is `undefined` is not given, and must not switch off the stack's own guard. */
function withoutUndefined(props: Props): Props {
  return Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined));
}
