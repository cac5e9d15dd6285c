import type { BuiltInTransition } from './transition';

/**
 * Types the app's main stack everywhere:
 *
 * ```ts
 * declare module 'stackway' {
 *   interface Register { screens: typeof screens; transitions: typeof transitions }
 * }
 * ```
 */
export interface Register {}

export type RegisteredScreens = Register extends { screens: infer S } ? S : UntypedScreens;

/** With nothing registered, names are `string` and params are any object. */
export type UntypedScreens = Record<string, unknown>;

/** Any string passes until `Register` lists the app's `transitions`. */
export type TransitionName =
  BuiltInTransition | (Register extends { transitions: infer T } ? keyof T & string : string & {});
