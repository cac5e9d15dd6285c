import type { BuiltInTransition } from './transition';

/**
 * Types the app's stacks everywhere:
 *
 * ```ts
 * declare module 'stackway' {
 *   interface Register {
 *     screens: typeof screens;
 *     stacks: { shop: typeof shop };
 *     transitions: typeof transitions;
 *   }
 * }
 * ```
 */
export interface Register {}

export type RegisteredScreens = Register extends { screens: infer S } ? S : UntypedScreens;

/** The screens of the nested stacks and tabs, by id. */
export type RegisteredStacks = Register extends { stacks: infer T } ? T : Record<never, never>;

type NamesIn<S> = S extends unknown ? keyof S : never;
type ScreenIn<S, Name> = S extends unknown ? S[Name & keyof S] : never;

/** Several maps as one. Where names clash `Main` wins, and between the others either will do. */
export type Joined<Main, Others> = [Others] extends [never]
  ? Main
  : string extends keyof Main
    ? Main
    : { [N in keyof Main | NamesIn<Others>]: N extends keyof Main ? Main[N] : ScreenIn<Others, N> };

/** Every registered screen, whichever stack it is in. */
export type AppScreens = Joined<RegisteredScreens, RegisteredStacks[keyof RegisteredStacks]>;

/** The registered maps as a union, and `never` where there are none. */
export type RegisteredMaps =
  (Register extends { screens: infer S } ? S : never) | RegisteredStacks[keyof RegisteredStacks];

/** With nothing registered, names are `string` and params are any object. */
export type UntypedScreens = Record<string, unknown>;

/** Any string passes until `Register` lists the app's `transitions`. */
export type TransitionName =
  BuiltInTransition | (Register extends { transitions: infer T } ? keyof T & string : string & {});
