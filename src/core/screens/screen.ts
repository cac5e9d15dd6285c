import type { Entry, Params } from '../state/entry';
import type { ScreenOptions } from './options';

/* eslint-disable @typescript-eslint/no-explicit-any --
 * Screens call hooks whose types come from the map of screens. With an `any` return, TypeScript
 * does not look into a screen's body to check it, so the inference is not circular. */
export type ScreenComponent = ((props: any) => any) | (new (props: any) => any);
/** A component that requires no props. */
export type BareComponent = ((props: object) => any) | (new (props: object) => any);
export type PropsOf<C> = C extends (props: infer P) => any
  ? OrEmpty<P>
  : C extends new (props: infer P) => any
    ? OrEmpty<P>
    : NoParams;
/* eslint-enable @typescript-eslint/no-explicit-any */

type NoParams = Record<string, never>;
type OrEmpty<P> = unknown extends P ? NoParams : NonNullable<P>;

declare const types: unique symbol;

/** What `defineScreen` and `lazyScreen` make. */
export interface ScreenDefinition<P = Params, Result = unknown, Data = unknown> {
  /** Types what the screen passes to `close`, and so the `result` of its push. */
  returns<T>(): ScreenDefinition<P, T, Data>;
  readonly [types]?: { params: P; result: Result; data: Data };
}

/** A value in `screens`: a component, an element, or a definition. */
export type Screen = ScreenComponent | { props: unknown } | { returns(): unknown };
export type Screens = Record<string, Screen>;

export type ScreenName<S> = keyof S & string;

export type ParamsOf<T> = unknown extends T
  ? Params
  : T extends { returns(): unknown; readonly [types]?: { params: infer P } }
    ? P
    : PropsOf<T>;

export type ResultOf<T> = T extends { returns(): unknown; readonly [types]?: { result: infer R } }
  ? R
  : unknown;

export type DataOf<T> = T extends { returns(): unknown; readonly [types]?: { data: infer D } }
  ? D
  : unknown;

/** An entry of one of the screens in `S`. Checking its `name` narrows its `params`. */
export type EntryOf<S> = { [N in ScreenName<S>]: Entry<N, ParamsOf<S[N]>> }[ScreenName<S>];

/** Any kind of screen, in the one shape that the rest of the library reads. */
export interface ResolvedScreen extends ScreenOptions {
  /** A component or an element. */
  view: unknown;
  parse?(params: Params, name: string): Params;
  /** Fetches a lazy screen for a store, unless it is here. It never rejects: a failure goes to `instance`. */
  fetchChunk?(store: object, name: string, instance?: object): Promise<unknown> | undefined;
  /** Lets a lazy screen whose loader failed try again. */
  forgetFailure?(instance: object): void;
  loading?: Loading;
  /** Runs `beforeEnter` for an attempt's new entry, and follows its redirect. */
  askBeforeEnter?(attempt: object, instance: object, isTop: boolean): Generator<unknown, boolean>;
  /** With `validate`: gives a link's spec those of its `unlisted` params that the schema lists. */
  checkUnlisted?(config: object, name: string, listed: Params, unlisted: Params): object;
}

/** How a screen gets its chunk and its data. A definition brings this, so an app with none ships none of it. */
export interface Loading {
  /** Starts whichever has yet to start, and gives a promise if either has yet to come. It never rejects. */
  start(instance: object): Promise<unknown> | undefined;
  /**
   * As `start`, for no longer than the `pendingMs` of the entry that an attempt has `made`. It
   * answers `false` if the user has left the stack meanwhile.
   */
  linger(instance: object, made: object, attempt: object): Promise<boolean> | undefined;
  /** Gives a screen's `revision`, having started its `load` if it is about to show. A render may call it. */
  follow(position: object): number;
}

export function resolveScreen(screen: unknown): ResolvedScreen {
  return 'view' in Object(screen) ? (screen as ResolvedScreen) : { view: screen };
}

/** The name under which a map has a component. */
export function nameIn(screens: Record<string, unknown> = {}, view: unknown): string | undefined {
  return Object.keys(screens).find((name) => resolveScreen(screens[name]).view === view);
}
