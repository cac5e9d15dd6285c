import { Suspense, useMemo, type ReactNode, type RefObject } from 'react';
import { useScope } from '../../react/contexts';
import { useStoreValue } from '../../react/subscriptions';
import { forever, useCuts, useIsDrawn } from '../screen/freezing';

interface FreezeProps {
  when: boolean;
  panel: RefObject<Element | null>;
  children: ReactNode;
}

/**
 * Stops a hidden tab's renders. It first draws its stack as it stands, and does so again whenever
 * that changes, so that screen effects clean up and a screen that has been removed is gone.
 */
export function Freeze({ when, panel, children }: FreezeProps) {
  const scope = useScope('A tab');
  const state = useStoreValue(scope, (current) => (when ? current : undefined));
  const cuts = useCuts(scope.store.host!, when);
  const version = useMemo(() => [state, cuts], [state, cuts]);
  const isDrawn = useIsDrawn(version, panel);

  return (
    <Suspense>
      <Gate isShut={isDrawn && state?.phase === 'idle'}>{children}</Gate>
    </Suspense>
  );
}

function Gate({ isShut, children }: { isShut: boolean; children: ReactNode }) {
  if (isShut) throw forever;
  return children;
}
