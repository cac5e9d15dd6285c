// All that the other folders may import. They read a stack, subscribe to it, or call one of these
// operations: nothing outside core writes to a store or an instance.

export { fail, report, warnOnce } from './errors';

export { shallowEqual, type Entry, type Params } from './state/entry';
export { MAX_ENTRIES } from './state/reducer';

export {
  findScreen,
  hasScreen,
  isModal,
  optionOf,
  resolveTransition,
  screenOf,
  titleOf,
} from './screens/config';
export { createInstance } from './screens/destination';
export { toSeeds, type Instance, type Memory, type Seed } from './screens/entry-spec';
export type { AnyOptions, CallOptions, ErrorFallbackProps, ScreenOptions } from './screens/options';
export type { Register, RegisteredScreens, UntypedScreens } from './screens/register';
export { defineScreen } from './screens/screen';
export type {
  Blueprint,
  EntryOf,
  ParamsOf,
  PropsOf,
  ResultOf,
  ScreenComponent,
  ScreenDefinition,
  ScreenName,
  Screens,
} from './screens/screen';
export { parseWith, type StandardSchema } from './screens/standard-schema';
export {
  DEFAULT_DURATION_MS,
  DEFAULT_EASING,
  fade,
  findTransition,
  scale,
  slide,
} from './screens/transition';
export type {
  BuiltInTransition,
  Easing,
  Keyframes,
  ResolvedTransition,
  Transition,
} from './screens/transition';

export { abandonMotion, beginMotion, releaseMotion } from './store/motion';
export type {
  ActionName,
  Config,
  Initial,
  Move,
  ParamsAndOptions,
  ParamsField,
  Passable,
  Stack,
  StackActions,
  StackEvent,
  StackOptions,
  StackState,
  Target,
  TransitionState,
  UiEvent,
} from './store/stack';
export { activityOf, IDLE, type Attempt, type Request, type Store } from './store/store';

export { endStack, isHiddenTab, nestedIn, selectedTab, selectTab, type Host } from './tree/tabs';

export { createActions, takeOff } from './navigation/actions';
export { addLeaveGuard } from './navigation/leave-guards';
export { openIn, type OpenOptions } from './navigation/open-in';
export { resetTo } from './navigation/reset';
export { close, setParams } from './navigation/screen-actions';

export { buildStack, storeOf, vet, type Plugin, type Setup } from './create-stack';
