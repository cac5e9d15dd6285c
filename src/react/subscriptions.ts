import { useCallback, useContext, useSyncExternalStore } from 'react';
import {
  isInView,
  stacksAround,
  titleOf,
  type Instance,
  type StackState,
  type Store,
} from '../core/internal';
import { ConfigContext, type Scope } from './contexts';

/** Renders again only when what `select` gives has changed. */
export function useStoreValue<T>({ store, first }: Scope, select: (state: StackState) => T): T {
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.state),
    () => select(first),
  );
}

/** Reads again on each `update` of a stack, and with `isAround` of any around it too. */
export function useUpdates<T>(
  store: Store | undefined,
  read: () => T,
  served = read,
  isAround?: boolean,
): T {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const stores = store ? (isAround ? stacksAround(store) : [store]) : [];
      const undos = stores.map((each) => each.on('update', onChange));
      return () => undos.forEach((undo) => undo());
    },
    [store, isAround],
  );
  return useSyncExternalStore(subscribe, read, served);
}

/** For what depends on the stacks around one as well. */
export function useTreeUpdates<T>(store: Store | undefined, read: () => T): T {
  return useUpdates(store, read, read, true);
}

/** Follows `isInView` for a scope. */
export function useIsInView(scope: Scope, isTop: (screen: Instance) => boolean): boolean {
  return useTreeUpdates(scope.store, () => isInView(scope, isTop));
}

/** A screen's title, as its data and `useScreenTitle` change it. */
export function useTitle(screen: Instance | undefined): string | undefined {
  const config = useContext(ConfigContext);
  useUpdates(screen?.store, () => screen?.revision);
  return screen && titleOf(config, screen);
}
