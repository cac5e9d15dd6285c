import { dataOf, fail, screenOf } from '../../core/internal';
import type { AppScreens, DataOf, ScreenName } from '../../core/internal';
import { useScreenScope } from '../contexts';
import { useUpdates } from '../subscriptions';

export interface UseScreenData<S> {
  <N extends ScreenName<S>>(name: N): DataOf<S[N]>;
  <Data = unknown>(): Data;
}

/** What the screen's `load` gave, or that of the enclosing one with that name. It suspends until then. */
export const useScreenData = function useScreenData(name?: string): unknown {
  const { store, instance } = useScreenScope('useScreenData', name);
  if (!screenOf(store.config, instance).load) {
    fail(
      'invalid-option',
      `useScreenData is in "${instance.entry.name}", which has no \`load\`. Give it one with \`defineScreen\`, or name an outer screen that has one.`,
    );
  }
  const data = dataOf(instance);
  const answer = useUpdates(store, () => data.answer);
  if (!answer) throw data.answered;
  if (answer.thrown) throw answer.thrown[0];
  return answer.value;
} as UseScreenData<AppScreens>;
