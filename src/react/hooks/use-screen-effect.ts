import { useEffect, type DependencyList, type EffectCallback } from 'react';
import { isOnTop } from '../../core/internal';
import { useScreenScope } from '../contexts';
import { useIsInView } from '../subscriptions';

/** `useEffect` that runs only while the screen is on top, and cleans up when it no longer is. */
export function useScreenEffect(effect: EffectCallback, deps?: DependencyList): void {
  const scope = useScreenScope('useScreenEffect');
  const onTop = useIsInView(scope, isOnTop);

  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists what its effect reads
  useEffect(() => (onTop ? effect() : undefined), deps && [onTop, ...deps]);
}
