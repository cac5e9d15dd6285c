import { activityOf, IDLE } from '../../core/internal';
import type { EntryOf, RegisteredScreens, TransitionState } from '../../core/internal';
import { useScope } from '../contexts';
import { useStoreValue } from '../subscriptions';

/** What the nearest stack, or the outer one with that `id`, is doing. */
export function useTransitionState<S = RegisteredScreens>(
  id?: string,
): TransitionState<EntryOf<S>> {
  const scope = useScope('useTransitionState', id);
  const state = useStoreValue(scope, ({ phase }) =>
    phase === 'idle' ? IDLE : activityOf(scope.store),
  );
  return state as TransitionState<EntryOf<S>>;
}
