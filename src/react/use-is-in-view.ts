import { useCallback, useSyncExternalStore } from 'react';
import { chainOf, isInView, type Instance } from '../core/internal';
import type { Scope } from './contexts';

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
