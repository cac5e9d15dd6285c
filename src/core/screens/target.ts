import type { CallOptions } from './options';
import type { RegisteredScreens } from './register';
import type {
  BareComponent,
  EntryOf,
  ParamsOf,
  PropsOf,
  ScreenComponent,
  ScreenName,
} from './screen';

// The ways in which an app names a screen and gives it params.

/** `key` and `ref` belong to React, and would never reach the screen. */
export type Passable<P> = P & { key?: never; ref?: never };

/** Params may be left out only where the screen requires none. */
export type ParamsAndOptions<P, Options = CallOptions<P>> =
  Record<never, never> extends P
    ? [params?: Passable<P>, options?: Options]
    : [params: Passable<P>, options?: Options];

export type ParamsField<P> =
  Record<never, never> extends P ? { params?: Passable<P> } : { params: Passable<P> };

/** A screen with its params. */
export type Target<S = RegisteredScreens> = {
  [N in ScreenName<S>]: { name: N } & ParamsField<ParamsOf<S[N]>>;
}[ScreenName<S>];

type NameWithoutParams<S> = {
  [N in ScreenName<S>]: Record<never, never> extends ParamsOf<S[N]> ? N : never;
}[ScreenName<S>];

/** Params are checked only where the component is known. */
type ComponentTarget<C> = ScreenComponent extends C
  ? { name: ScreenComponent; params?: object }
  : C extends unknown
    ? { name: C } & ParamsField<PropsOf<C>>
    : never;

export type NamedItem<S> = NameWithoutParams<S> | Target<S> | EntryOf<S>;
type Items<Item> = Item | readonly Item[];

/** What `initial` and `reset` take, besides components as names. */
export type Initial<S> = Items<NamedItem<S> | BareComponent>;

/** For an `initial` whose components can't be inferred. */
export interface AnyComponent {
  name: ScreenComponent;
}

type ComponentsIn<Given> = Given extends readonly (infer Item)[]
  ? ComponentsIn<Item>
  : Given extends { name: infer C extends ScreenComponent }
    ? C
    : never;

/** Of a union only one member is inferred, so where that has no component, another still may. */
type ComponentsFor<Given> = unknown extends Given
  ? never
  : [ComponentsIn<Given>] extends [never]
    ? ScreenComponent
    : ComponentsIn<Given>;

/**
 * The same, with the components that `Given` has as names. Nothing is a symbol: the compiler infers
 * what was given from one branch, and checks it against the other.
 */
export type WithComponents<S, Given> = [Given] extends [symbol]
  ? Given
  : Items<NamedItem<NoInfer<S>> | BareComponent | ComponentTarget<ComponentsFor<Given>>>;
