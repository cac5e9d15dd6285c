// All that the other folders may import. They read a stack, subscribe to it, or call one of these
// operations: nothing outside core writes to a store or an instance.

export * from './index';

export { fail, report, warnOnce } from './errors';

export { commonLength, shallowEqual, type Params } from './state/entry';
export { MAX_ENTRIES } from './state/reducer';

export {
  allowsBack,
  findScreen,
  hasScreen,
  isModal,
  optionOf,
  resolveTransition,
  screenOf,
  titleOf,
} from './screens/config';
export { checkSpec, resolveDestination } from './screens/destination';
export { toSpecs, type EntrySpec } from './screens/entry-spec';
export type {
  AnyOptions,
  ErrorFallbackProps,
  ScreenConfig,
  ScreenOptions,
} from './screens/options';
export type { Register, RegisteredScreens, UntypedScreens } from './screens/register';
export { defineScreen } from './screens/screen';
export type {
  EntryOf,
  ParamsOf,
  PropsOf,
  ResolvedScreen,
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

export type {
  Attachable,
  Attempt,
  EntrySnapshot,
  Instance,
  Request,
  Snapshot,
  Store,
} from './store/model';
export { abandonMotion, beginSwipe, holdMotion, releaseMotion } from './store/motion';
export type {
  ActionName,
  Config,
  Initial,
  ParamsAndOptions,
  ParamsField,
  Passable,
  TransitionState,
  UiEvent,
} from './store/stack';
export {
  activityOf,
  attached,
  configure,
  emitCancel,
  extend,
  IDLE,
  instancesOf,
  isOpening,
} from './store/store';

export { hrefOf } from './tree/href';
export { findAsleep, joinHost, nest, provide, retire } from './tree/lifetime';
export {
  newKey,
  setKey,
  snapshotOf,
  specsOf,
  stacksInView,
  stepsOf,
  without,
} from './tree/snapshot';
export { declareTabs, forgetTabs, selectedTab, selectTab } from './tree/tabs';
export { chainOf, isInView, isOnTop, screensAround, type Position } from './tree/tree';

export { createActions } from './navigation/actions';
export { cancelPending } from './navigation/dispatch';
export { keepValid } from './navigation/instance';
export { addLeaveGuard } from './navigation/leave-guards';
export { openIn, type OpenOptions } from './navigation/open-in';
export { resetTo } from './navigation/reset';
export { close, setParams, setScreenValue } from './navigation/screen-actions';
export { cutTo, extendTo, pushAll } from './navigation/traverse';

export { buildStack, storeOf, type Plugin, type Setup } from './create-stack';
