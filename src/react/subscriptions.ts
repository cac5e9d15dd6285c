import { useCallback, useSyncExternalStore } from 'react';
import { chainOf, isInView, type Instance, type StackState } from '../core/internal';
import type { Scope } from './contexts';

/** Renders again only when what `select` gives has changed. */
export function useStoreValue<T>({ store, first }: Scope, select: (state: StackState) => T): T {
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.state),
    () => select(first),
  );
}

/** Follows `isInView` for a scope. */
export function useIsInView(scope: Scope, isTop: (screen: Instance) => boolean): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const undos = chainOf(scope).map(({ store }) => store.on('update', onChange));
      return () => undos.forEach((undo) => undo());
    },
    [scope],
  );
  const read = () => isInView(scope, isTop);
  return useSyncExternalStore(subscribe, read, read);
}
