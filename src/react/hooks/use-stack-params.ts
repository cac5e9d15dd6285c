import type { AppScreens, Params, ParamsOf, ScreenName } from '../../core/internal';
import { useScreenScope } from '../contexts';
import { useStoreValue } from '../subscriptions';

export interface UseStackParams<S> {
  <N extends ScreenName<S>>(name: N): ParamsOf<S[N]>;
  <P extends object = Params>(): P;
}

/** The params of the screen that the component is in, or of the enclosing one with that name. */
export const useStackParams = function useStackParams(name?: string): Params {
  const scope = useScreenScope('useStackParams', name);
  return useStoreValue(scope, () => scope.instance.entry.params);
} as UseStackParams<AppScreens>;
