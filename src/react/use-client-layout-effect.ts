import { useLayoutEffect, type DependencyList, type EffectCallback } from 'react';

/** `useLayoutEffect`, without the warning that React 18 gives for it on a server. */
export function useClientLayoutEffect(effect: EffectCallback, deps?: DependencyList): void {
  // eslint-disable-next-line react-hooks/rules-of-hooks, react-hooks/exhaustive-deps -- the condition never changes, and callers' deps are checked
  if (typeof document !== 'undefined') useLayoutEffect(effect, deps);
}
