export { createStack } from './create-stack';
export { StackError, type StackErrorCode } from './errors';
export { stackReducer, type StackAction, type StackContents } from './state/reducer';
export type { Entry } from './state/entry';
export type { CallOptions } from './screens/options';
export type { Target } from './screens/target';
export type {
  Move,
  MoveOutcome,
  Navigation,
  OpenUrlOptions,
  RevalidateOptions,
  Stack,
  StackActions,
  StackEvent,
  StackOptions,
  StackPlugin,
  StackState,
} from './store/stack';
