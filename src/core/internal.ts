// All that the other folders may import. They read a stack, subscribe to it, or call one of these
// operations: nothing outside core writes to a store or an instance.

export * from './index';

export { fail, report, warnOnce } from './errors';

export { perObject } from './per-object';
export { hasNoClass, MAX_PARTS } from './plain-data';
export { andThen, ignoreRejection, isPromise, orElse, type Maybe } from './promises';

export { commonLength, isIdParam, mapValues, pick, shallowEqual, type Params } from './state/entry';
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
export { checkSpec, isSpecOf, resolveDestination } from './screens/destination';
export { checkEasing, EASING_FIX, isEasing, samplesOf, type Easing } from './screens/easing';
export {
  toSpecs,
  type Answer,
  type EntrySpec,
  type Measure,
  type Memory,
  type Origin,
} from './screens/entry-spec';
export { isLayerOption, lookOf } from './screens/layer';
export type { Layer, LayerOptions, ModalVariant } from './screens/layer';
export type {
  AnyOptions,
  DismissOptions,
  ErrorFallbackProps,
  ScreenConfig,
  ScreenOptions,
} from './screens/options';
export type {
  AppScreens,
  Joined,
  Register,
  RegisteredMaps,
  RegisteredScreens,
  RegisteredStacks,
  UntypedScreens,
} from './screens/register';
export { NotFound } from './screens/not-found';
export type {
  DataOf,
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
export { nameIn, resolveScreen } from './screens/screen';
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
  Keyframes,
  ResolvedTransition,
  Transition,
} from './screens/transition';

export { UNSHARED, withEveryStack } from './store/every-stack';
export type {
  Attachable,
  Attempt,
  Hop,
  Instance,
  Place,
  Position,
  Request,
  Store,
  Urls,
} from './store/model';
export type { EntrySnapshot, Snapshot } from './tree/snapshot';
export {
  abandonMotion,
  awaitsEntrance,
  beginSwipe,
  holdMotion,
  readyMove,
  releaseMotion,
} from './store/motion';
export type { AnyComponent, ParamsField, Passable } from './screens/target';
export type {
  ActionName,
  AppActions,
  Config,
  Open,
  OpenableStacks,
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
  stateAtRest,
} from './store/store';

export { newKey, setKey } from './tree/keys';
export { firstStepOf, levelOf } from './tree/layers';
export { findAsleep, nest, provide, retire, wake } from './tree/lifetime';
export { discardPreloadAround } from './tree/parking';
export { findPlace, placeFor, stackAt } from './tree/place';
export { snapshotOf, snapshotOfEntry, specsOf, stacksInView } from './tree/snapshot';
export { stepsOf, without } from './tree/steps';
export { selectedTab } from './tree/tabs';
export { afterRender, noteCall, tell, urlsAround, watchCalls } from './tree/calls';
export {
  chainOf,
  hasLeft,
  indexOf,
  isActive,
  isActiveList,
  isInView,
  isOnTop,
  isUncovered,
  lineageOf,
  outermost,
  positionOf,
  screensAround,
  stacksAround,
  stacksIn,
  topsOf,
} from './tree/tree';

export { dataOf } from './loading/data';
export { defineScreen } from './define-screen';

export { createActions } from './navigation/actions';
export { paramsStep } from './navigation/back';
export { cancelPending } from './navigation/dispatch';
export { keepValid, reopenable } from './navigation/instance';
export { addLeaveGuard } from './navigation/leave-guards';
export { moveWhen, stay } from './navigation/move';
export { openIn } from './navigation/open-in';
export { askBeforeUnload } from './navigation/leave-for';
export { actionsFor } from './navigation/leaving';
export { claimUntil } from './navigation/preload';
export { resetTo } from './navigation/reset';
export { dropWhere, revalidate, signOut } from './navigation/revalidate';
export { guardRecordOf } from './navigation/sign-out';
export {
  close,
  createParamsStep,
  restoreParams,
  resume,
  setParams,
  setResult,
  setScreenTitle,
  setScreenValue,
} from './navigation/screen-actions';
export { assumeSplit, endSplit, fitSplit, paneOf } from './navigation/split';
export { cutTo, extendTo, pushAll } from './navigation/traverse';
export { findLast, popFrom } from './navigation/within';

export { isUnderWay, type Trip } from './reach/arrive';
export { onInitial } from './reach/enter';
export { openLink, type LinkLevel } from './reach/open-link';
export { reach } from './reach/reach';
export { createTabSet, type BackBehavior, type Tabs } from './reach/tab-set';
export { configAt, placeOf, travel } from './reach/travel';

export { buildStack, buildStore, storeOf, type Plugin, type Setup } from './create-stack';
