import { useMemo } from 'react';
import { actionsFor, close, setParams, setResult } from '../../core/internal';
import type {
  AppScreens,
  CallOptions,
  Move,
  Params,
  ParamsOf,
  Passable,
  ResultOf,
  ScreenName,
  UiEvent,
} from '../../core/internal';
import { useScope, useScreenScope } from '../contexts';
import { statusOf, type ScreenStatus } from '../status';
import { useStoreValue, useUpdates } from '../subscriptions';

export interface ScreenHandle<Name = string, P = Params, Result = unknown> {
  readonly id: string;
  readonly name: Name;
  readonly status: ScreenStatus;
  /** Removes this entry and all above it, and gives `result` to whoever pushed it. */
  close: (result?: Result | UiEvent, options?: CallOptions) => Move<never>;
  /** Sets what the opener gets however this entry leaves, by Escape and Back too. `close(value)` wins. */
  setResult: (result: Result | undefined) => void;
  /** Changes params in place, with no transition and no new entry. `push` makes that a Back step. */
  setParams: (patch: Passable<Partial<P>>, options?: { push?: boolean }) => void;
  /** Whether its `load` is under way. On a server, and while hydrating, it is `false`. */
  readonly loading: boolean;
  /** What the last `reload()` threw, or `undefined`. The screen still has its old data. */
  readonly error: unknown;
  /** Runs its `load` again. The old data stays until the new has come. It never rejects. */
  reload: () => Promise<void>;
}

export interface UseScreen<S> {
  (): ScreenHandle;
  <N extends ScreenName<S>>(name: N): ScreenHandle<N, ParamsOf<S[N]>, ResultOf<S[N]>>;
}

/** The screen that the component is in. Its name types the result and the params. */
export const useScreen = function useScreen(name?: string): ScreenHandle {
  const scope = useScreenScope('useScreen', name);
  const origin = useScope('useScreen');
  const status = useStoreValue(scope, (state) => statusOf(state, scope.instance));
  const loading = useUpdates(
    scope.store,
    () => !!scope.instance.data?.pending,
    () => false,
  );
  const error = useUpdates(scope.store, () => scope.instance.data?.error);
  const stable = useMemo(() => {
    const { instance } = scope;
    const moves = {
      close: (result?: unknown, options?: CallOptions) =>
        // The event of `onClick={close}` is no result.
        close(
          instance,
          'nativeEvent' in Object(result) ? undefined : result,
          options,
        ) as Move<never>,
      setParams: setParams.bind(null, instance),
    };
    return {
      ...actionsFor(origin, moves),
      setResult: setResult.bind(null, instance),
      id: instance.entry.id,
      name: instance.entry.name,
      async reload() {
        instance.data?.reload();
        while (instance.data?.pending) await instance.data.pending;
      },
    };
  }, [scope, origin]);

  return useMemo(() => ({ ...stable, status, loading, error }), [stable, status, loading, error]);
} as UseScreen<AppScreens>;
