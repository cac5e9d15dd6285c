import { Suspense, useEffect, useState, type ReactNode } from 'react';
import type { StackState } from '../../core/internal';
import { useScope } from '../../react/contexts';
import { useStoreValue } from '../../react/subscriptions';
import { forever } from '../screen/scroller';

/**
 * Stops a hidden tab's renders. It first draws its stack as it stands, and does so again whenever
 * that changes, so that screen effects clean up and a screen that has been removed is gone.
 */
export function Freeze({ when, children }: { when: boolean; children: ReactNode }) {
  const state = useStoreValue(useScope('A tab'), (current) => (when ? current : undefined));
  const [drawn, setDrawn] = useState<StackState>();
  // eslint-disable-next-line react-hooks/set-state-in-effect -- it waits for the screens' own effects
  useEffect(() => setDrawn(state), [state]);

  return (
    <Suspense>
      <Gate isShut={state?.phase === 'idle' && state === drawn}>{children}</Gate>
    </Suspense>
  );
}

function Gate({ isShut, children }: { isShut: boolean; children: ReactNode }) {
  if (isShut) throw forever;
  return children;
}
