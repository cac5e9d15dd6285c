export { createStack } from './create-stack';
export { StackError, type StackErrorCode } from './errors';
export { stackReducer, type StackAction, type StackContents } from './reducer';
export type { Entry } from './entry';
export type { CallOptions } from './options';
export type {
  Move,
  Navigation,
  Stack,
  StackActions,
  StackEvent,
  StackOptions,
  StackPlugin,
  StackState,
  Target,
} from './stack';
