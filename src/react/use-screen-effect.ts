import { useEffect, type DependencyList, type EffectCallback } from 'react';
import { useScreenScope } from './contexts';
import { useIsShown } from './use-is-shown';

/** `useEffect` that runs only while the screen is on top, and cleans up when it no longer is. */
export function useScreenEffect(effect: EffectCallback, deps?: DependencyList): void {
  const scope = useScreenScope('useScreenEffect');
  const onTop = useIsShown(scope, ({ store, instance }) => store.at(-1) === instance);

  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists what its effect reads
  useEffect(() => (onTop ? effect() : undefined), deps && [onTop, ...deps]);
}
