import { useScreen, type UseScreen } from './use-screen';
import { useScreenData, type UseScreenData } from './use-screen-data';
import { useStack } from './use-stack';
import { useStackParams, type UseStackParams } from './use-stack-params';
import { useTransitionState } from './use-transition-state';

/** Hooks typed for a stack other than the registered one. With an `id`, they find that provider. */
export function createStackHooks<S>(id?: string) {
  return {
    useStack: () => useStack<S>(id),
    useTransitionState: () => useTransitionState<S>(id),
    useStackParams: useStackParams as unknown as UseStackParams<S>,
    useScreen: useScreen as unknown as UseScreen<S>,
    useScreenData: useScreenData as unknown as UseScreenData<S>,
  };
}
