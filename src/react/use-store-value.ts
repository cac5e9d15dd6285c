import { useSyncExternalStore } from 'react';
import type { StackState } from '../core/internal';
import type { Scope } from './contexts';

/** Renders again only when what `select` gives has changed. */
export function useStoreValue<T>({ store, first }: Scope, select: (state: StackState) => T): T {
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.state),
    () => select(first),
  );
}
