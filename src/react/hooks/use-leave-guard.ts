import { useEffect } from 'react';
import { addLeaveGuard, askBeforeUnload, hasLeft } from '../../core/internal';
import { useScreenScope } from '../contexts';
import { useLatest } from '../primitives';

/** Asks `guard` before the screen leaves by any way. It answers `true` to allow. */
export function useLeaveGuard(guard: () => boolean | Promise<boolean>, enabled = true): void {
  const scope = useScreenScope('useLeaveGuard');
  const latest = useLatest(guard);

  // A passive effect, since a frozen screen loses its layout effects and must keep its guards.
  useEffect(() => {
    if (!enabled) return;
    const remove = addLeaveGuard(scope, () => latest.current());
    const warn = (event: Event) => hasLeft(scope) || askBeforeUnload(event);
    addEventListener('beforeunload', warn);
    return () => {
      remove();
      removeEventListener('beforeunload', warn);
    };
  }, [scope, enabled, latest]);
}
