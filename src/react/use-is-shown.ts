import { useCallback, useSyncExternalStore } from 'react';
import { isHiddenTab } from '../core/internal';
import { chainOf, screensAround, type Scope, type ScreenScope } from './contexts';

/** Whether every screen around a scope passes `isTop`, and no stack around it is a hidden tab. */
export function useIsShown(scope: Scope, isTop: (screen: ScreenScope) => boolean): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const undos = chainOf(scope).map(({ store }) => store.on('touch', onChange));
      return () => undos.forEach((undo) => undo());
    },
    [scope],
  );
  const read = () =>
    screensAround(scope).every(isTop) &&
    !chainOf(scope).some(({ store: { host, id } }) => host && isHiddenTab(host.instance, id));
  return useSyncExternalStore(subscribe, read, read);
}
