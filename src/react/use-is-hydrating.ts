import { useSyncExternalStore } from 'react';

const subscribe = () => () => {};

/** `true` on a server, and in the render that hydrates its HTML. */
export function useIsHydrating(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => false,
    () => true,
  );
}
