import { useEffect, type DependencyList, type EffectCallback } from 'react';
import { isActive, report, urlsAround, type Store } from '../../core/internal';
import { useScreenScope } from '../contexts';
import { useIsInView } from '../subscriptions';

/** `useEffect` that runs only while the screen is on top or beside that, and cleans up when it is not. */
export function useScreenEffect(effect: EffectCallback, deps?: DependencyList): void {
  const scope = useScreenScope('useScreenEffect');
  const isRunning = useIsInView(scope, isActive);

  const run = () => (isRunning ? atItsAddress(scope.store, effect) : undefined);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists what its effect reads
  useEffect(run, deps && [isRunning, ...deps]);
}

/** After a pop the browser goes back a moment later, and until then has the other screen's address. */
function atItsAddress(store: Store, effect: EffectCallback): ReturnType<EffectCallback> {
  const onArrival = urlsAround(store)?.onArrival;
  if (!onArrival) return effect();
  let isWanted = true;
  let cleanUp: ReturnType<EffectCallback>;
  let isLate = false;
  onArrival(() => {
    try {
      if (isWanted) cleanUp = effect();
    } catch (error) {
      // By then there is no boundary to catch it.
      if (!isLate) throw error;
      report(error);
    }
  });
  isLate = true;
  return () => {
    isWanted = false;
    cleanUp?.();
  };
}
