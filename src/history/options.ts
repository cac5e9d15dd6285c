import type {
  Params,
  ParamsOf,
  RegisteredScreens,
  RegisteredStacks,
  ScreenName,
  StandardSchema,
  Target,
  UntypedScreens,
} from '../core/internal';

type Scalar = StringConstructor | NumberConstructor | BooleanConstructor | DateConstructor;

/** A param that is written in a way of its own. Text that `parse` throws for is invalid. */
export interface Codec<T = unknown> {
  parse(text: string): T | undefined;
  stringify(value: T): string;
}

/** How a param is written in a URL. */
export type ParamType = Scalar | readonly [Scalar] | StandardSchema | Codec;

type ScalarFor<T> = T extends string
  ? StringConstructor
  : T extends number
    ? NumberConstructor
    : T extends boolean
      ? BooleanConstructor
      : T extends Date
        ? DateConstructor
        : never;

type ListFor<T> = T extends readonly (infer Item)[] ? readonly [ScalarFor<Item>] : never;

type ParamTypeFor<T> = unknown extends T
  ? ParamType
  : ScalarFor<T> | ListFor<T> | StandardSchema<T> | Codec<NonNullable<T>>;

type Path = `/${string}`;

export interface Route<S = RegisteredScreens, P = Params> {
  /**
   * Segments are fixed, `:name`, `:optional?` or a final `*rest`. Of several paths all open the
   * screen, and the first that the params can fill is written.
   * @default '/<name>'
   */
  path?: Path | readonly Path[];
  /** The params that are in the URL: in the path where it names them, else in the query. */
  params?: { [Key in keyof P]?: ParamTypeFor<P[Key]> };
  /** What a deep link puts beneath the screen. A name gets the params that its route declares. */
  parent?: ScreenName<S> | ((params: P) => Target<S> | undefined);
  /** The routes of the stacks and tabs inside the screen, by id. Their paths follow this one. */
  stacks?: NestedRoutes;
  /** In a nested stack: its path does not follow its screen's. @default false */
  absolute?: boolean;
  /** Where its params are invalid, it gives way to the next route that fits. @default false */
  fallthrough?: boolean;
}

type RegisteredRoutes = { [Id in keyof RegisteredStacks]?: Routes<RegisteredStacks[Id]> };

/** The routes of a registered stack are checked, and those of any other are not. */
type NestedRoutes = RegisteredRoutes &
  Record<string, Routes<UntypedScreens> | NonNullable<RegisteredRoutes[keyof RegisteredStacks]>>;

/** What the user has come to see. */
export interface PageView {
  /** The whole address, `base` included. */
  href: string;
  title: string;
  /** The innermost screen in view. */
  name: string;
  params: Params;
}

/** For each screen that has an address: a path, several, a whole route, or `true` for `/<name>?id=…`. */
export type Routes<S = RegisteredScreens> = {
  [Name in ScreenName<S>]?: true | Path | readonly Path[] | Route<S, ParamsOf<S[Name]>>;
};

export interface UserOption {
  /**
   * Names who is signed in, or gives `null` for a guest. Another user's stack is never restored, and a
   * change from a named user is a sign-out. It is called often, so answer from memory.
   */
  user?: () => UserId | PromiseLike<UserId>;
}

type UserId = string | number | null | undefined;

export interface HistoryOptions<S = RegisteredScreens> extends UserOption {
  /** Only these screens open from a URL. @default `/<name>?id=…` for every page */
  routes?: Routes<S>;
  /**
   * The params that a `/<name>?…` address carries beside `id`, with their types. A screen that is
   * pushed with any other param keeps the address beneath it.
   */
  params?: Record<string, ParamType>;
  /** The screen for a URL that fits no route. @default the provider's `initial` */
  notFound?: ScreenName<S>;
  /** What every path starts with. @default '/' */
  base?: string;
  /** `'state'` leaves the URL alone, for a stack inside another router. @default 'path' */
  mode?: 'path' | 'hash' | 'state';
  /** With `false` a push makes no browser entry, so Back leaves the page. @default true */
  handleBack?: boolean;
  /** Makes the document's title from a screen's. @default true, but in `'state'` mode false */
  title?: boolean | ((title: string) => string);
  /** Tells apart two stacks that share one page's history. @default the provider's `id` */
  key?: string;
  /** The address where there is no browser to ask: a server's request URL. @default `base` */
  url?: string;
  /** Called once for each thing that the user comes to see at a new address. */
  onPageView?: (view: PageView) => void;
  /** Sends a plain `<a href>` that fits a route through `openUrl`. @default false */
  links?: boolean;
}

/** A plugin that fits a stack of any screens. */
export interface AnyStackPlugin {
  connect(stack: object): void | (() => void);
}

export type AnyHistoryOptions = HistoryOptions<UntypedScreens>;
