import { useContext, useEffect, useInsertionEffect, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import {
  buildStack,
  configure,
  findAsleep,
  nest,
  pick,
  provide,
  retire,
  screensAround,
  stateAtRest,
  storeOf,
  tell,
  urlsAround,
  wake,
  withEveryStack,
} from '../core/internal';
import type {
  AnyComponent,
  EntryOf,
  Joined,
  RegisteredMaps,
  RegisteredStacks,
  RegisteredScreens,
  Screens,
  Setup,
  Stack,
  StackEvent,
  StackOptions,
  UntypedScreens,
} from '../core/internal';
import { watchSleep } from '../document/frame-of';
import { markSignOut } from '../document/sign-outs';
import { CatchUp } from './catch-up';
import { ConfigContext, ScopeContext, type Scope, type ViewOptions } from './contexts';
import { BorrowedModal } from './modal-views';
import { useClientLayoutEffect, useIsHydrating, useLatest } from './primitives';
import { warnOfMissingViews, warnOfUnshared } from './set-up-warnings';
import { useAfterRender } from './use-after-render';
import { useStandIn } from './use-stand-in';

export interface StackProviderProps<S = RegisteredScreens, Given = unknown>
  extends StackOptions<S, Given>, ViewOptions {
  /** A stack from `createStack`, in place of `screens`, `initial` and `plugins`. Read once. */
  stack?: Stack<S>;
  /** Lets inner components pick this stack. Inside a screen, it also joins the outer history. */
  id?: string;
  onChange?: (entries: readonly EntryOf<NoInfer<S>>[]) => void;
  onTransitionStart?: (event: StackEvent<EntryOf<NoInfer<S>>>) => void;
  onTransitionEnd?: (event: StackEvent<EntryOf<NoInfer<S>>>) => void;
  /** Props for this stack, and for every stack and tab inside it. */
  everyStack?: EveryStack<EveryScreen<NoInfer<S>>>;
  children?: ReactNode;
}

type EveryStack<S> = Omit<
  StackProviderProps<S>,
  'screens' | 'initial' | 'id' | 'plugins' | 'stack' | 'modal' | 'children' | 'everyStack'
>;

/** Until the nested stacks are registered, their screens could be any. */
type EveryScreen<S> = [keyof RegisteredStacks] extends [never]
  ? UntypedScreens
  : Joined<S, RegisteredMaps>;

type Props = Setup & Omit<StackProviderProps<Screens>, keyof Setup>;

/** Holds one stack. It renders no DOM, and a navigation does not render its children again. */
export function StackProvider<
  S extends Screens | UntypedScreens | RegisteredScreens = RegisteredScreens,
  Given = AnyComponent,
>(typedProps: StackProviderProps<S, Given>): ReactNode {
  const given = typedProps as Props;
  const hydrating = useIsHydrating();
  const [mark, standIn] = useStandIn(given.stack, hydrating);
  const props = standIn ? ({ ...given, stack: standIn } as Props) : given;
  return <Provider key={+!standIn} props={props} hydrating={hydrating} mark={mark} />;
}

function Provider({ props, hydrating, mark }: { props: Props; hydrating: boolean; mark?: string }) {
  const parent = useContext(ScopeContext);
  const { everyStack } = useContext(ConfigContext);
  const [{ scope, base, connect }] = useState(() =>
    open(withEveryStack(props, everyStack), parent, hydrating, mark),
  );
  const { store } = scope;
  // A context that changed as hydration ends would make React 18 throw the screens' HTML away.
  const config = useMemo(
    () => withEveryStack(props.stack ? { ...base, ...withoutUndefined(props) } : props, everyStack),
    [base, props, everyStack],
  );
  const latest = useLatest(config);
  if (process.env.NODE_ENV !== 'production') warnOfUnshared(props.everyStack);

  // Insertion effects come before any screen's effects, and StrictMode does not rehearse them.
  useInsertionEffect(() => configure(store, config));
  useInsertionEffect(() => {
    let { entries } = store.state;
    const isFallingAsleep = store.host && watchSleep(store.host);
    const undos = [
      // This stack may have no plugin, while one that is not mounted now has stored a draft.
      store.on('signOut', markSignOut),
      store.on('start', (event) => tell(store, latest.current.onTransitionStart, event)),
      store.on('end', (event) => tell(store, latest.current.onTransitionEnd, event)),
      store.subscribe((state) => {
        if (entries === state.entries) return;
        entries = state.entries;
        tell(store, latest.current.onChange, entries);
      }),
    ];
    if (process.env.NODE_ENV !== 'production') undos.push(warnOfMissingViews(store));
    return () => {
      undos.forEach((undo) => undo());
      // A stack that outlives its provider may hold entries that leave by the provider's transitions.
      const { stack, transitions } = latest.current;
      if (stack) configure(store, transitions ? { ...base, transitions } : base);
      retire(store, !!stack, isFallingAsleep?.());
    };
  }, [store, base, latest]);

  useClientLayoutEffect(() => wake(store), [store]);
  // A nested stack has its part of the address only now, and its screens' effects are next.
  useClientLayoutEffect(() => {
    const urls = store.host && urlsAround(store);
    urls?.onMove?.();
    urls?.catchUp?.();
  }, [store]);
  useAfterRender(store);
  // A passive effect, the only kind whose clean-up React 18 runs on unmounting a frozen screen.
  useEffect(() => connect(), [connect]);

  return (
    <ScopeContext.Provider value={scope}>
      <ConfigContext.Provider value={config}>
        {store.extensions.urls && <CatchUp store={store} />}
        {props.children}
        {parent && <BorrowedModal scope={scope} />}
      </ConfigContext.Provider>
    </ScopeContext.Provider>
  );
}

function open(props: Props, parent: Scope | undefined, hydrating: boolean, mark?: string) {
  const { id, plugins = [] } = props;
  const ref = { id, parent, host: id === undefined ? undefined : screensAround(parent)[0] };
  const stack =
    props.stack ?? findAsleep(ref)?.stack ?? buildStack(props, hydrating, { ...ref, onWake: [] });
  const store = nest(storeOf(stack), ref);

  return {
    scope: { store, parent, first: stateAtRest(store), mark },
    base: store.config,
    connect() {
      const undos = [provide(store), ...plugins.map((plugin) => plugin.connect(store.stack!))];
      return () => undos.forEach((undo) => undo?.());
    },
  };
}

/** A prop that is `undefined` is not given, and must not switch off the stack's own guard. */
function withoutUndefined(props: Props): Props {
  return pick(props, (value) => value !== undefined);
}
