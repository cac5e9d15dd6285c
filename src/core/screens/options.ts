import type { Params } from '../state/entry';
import type { Easing } from './easing';
import type { ModalOption } from './layer';
import type { TransitionName } from './register';
import type { StandardSchema } from './standard-schema';
import type { Transition } from './transition';
import type { Guard } from './verdict';

/** React's `ReactNode`, for a layer that must type-check without React. */
type Content = object | string | number | bigint | boolean | null;

export interface ErrorFallbackProps {
  error: unknown;
  /** Renders the screen again, and calls again a `load` or a lazy screen's loader that has failed. */
  retry: () => void;
}

/** What a call, a screen and the provider can all set, in that order of precedence. */
export interface SharedOptions<P = Params, Name extends string = TransitionName> {
  /** @default 'slide' */
  transition?: Name | Transition;
  /** Milliseconds. @default the transition's */
  duration?: number;
  /** @default the transition's */
  easing?: Easing;
  /** `edge` is the width of the zone in pixels (32); `mouse` is off. @default true */
  swipeBack?: boolean | { edge?: number; mouse?: boolean };
  /**
   * Shows this entry, and all above it, in `<StackModal>`. With `true` it opens the dialog, or is a
   * step in the one that is open. With a variant or options it opens a layer of its own.
   * @default false
   */
  modal?: ModalOption;
  /** For the header, the dialog's name and, with `browserHistory`, the document. */
  title?: string | ((params: P) => string);
  /** `false` takes away the back button, the swipe and browser Back. @default true */
  allowBack?: boolean;
  /** In a wide `<StackSplit>`: a `'list'` stays beside the pages above it, and a `'full'` page covers both panes. */
  pane?: 'list' | 'full';
  /** A move between two groups uses the provider's `groupTransition`. */
  group?: string;
  /** What becomes of the screen while another covers it. @default 'keep' */
  whenCovered?: 'keep' | 'freeze' | 'unmount';
  /** `'keep'` leaves a popped screen mounted, for the next push of its name and params. @default 'unmount' */
  whenPopped?: 'keep' | 'unmount';
  /**
   * Whether reload and Forward bring the screen back. Set `true` on a screen that saves for itself.
   * @default true, unless something awaits the screen's result
   */
  restore?: boolean;
  /** How long a push may wait for the screen's chunk and data before it moves. @default 0 */
  pendingMs?: number;
  /** Starts the transition with the `fallback`, and renders the content behind it. @default false */
  deferRender?: boolean;
  /** Shown inside the screen while it suspends. */
  fallback?: Content;
  /** Shown inside the screen after it throws: a component, or fixed content. */
  errorFallback?: ((props: ErrorFallbackProps) => unknown) | Content;
  /** Shown inside the screen after `notFound()`: a component, or fixed content. */
  notFoundFallback?: Content;
}

export interface ScreenOptions<P = Params, Data = unknown> extends Omit<SharedOptions<P>, 'title'> {
  /** Fetches what `useScreenData` gives, beside the transition. `signal` aborts when the entry goes. */
  load?: (params: P, context: { signal: AbortSignal }) => Data | PromiseLike<Data>;
  /** As any `title`. A function also gets what `load` gave, once that has come. */
  title?: string | ((params: P, data?: Data) => string);
  /** A synchronous Standard Schema, checked on a push, on a URL and on a restore. */
  validate?: StandardSchema;
  /**
   * Awaited before the screen shows. Return nothing or `true` to allow, `{ name, params }` to
   * redirect, and any other falsy value to refuse. A later navigation aborts it.
   */
  beforeEnter?: Guard<
    [params: P, context: { signal: AbortSignal }],
    // Not the registered names: their type comes from the map that this screen is in.
    { name: string; params?: object }
  >;
  /** `null` leaves the provider's `wrapper` off this screen. */
  wrapper?: null;
}

export interface CallOptions<P = Params> extends SharedOptions<P> {
  /** Skips leave guards. */
  force?: boolean;
  /** Skips this move's animation. The entry still leaves with one. */
  instant?: boolean;
}

export interface PreloadOptions {
  /** Also mounts the screen out of sight, so that its push has only to move it. @default false */
  render?: boolean;
}

export interface DismissOptions extends CallOptions {
  /** Goes to whoever opened the lowest layer that is taken. */
  result?: unknown;
  /** Takes every layer. */
  all?: boolean;
}

/** Options as the store sees them, where any name may be a transition's. */
export interface AnyOptions extends SharedOptions<Params, string> {
  force?: boolean;
  instant?: boolean;
  /** Set by the library's own gestures and buttons, whose pops always count as going back. */
  goesBack?: boolean;
}

/** The part of a stack's options that says what its screens are and how they move. */
export interface ScreenConfig extends AnyOptions {
  screens?: Record<string, unknown>;
  transitions?: Record<string, Transition>;
  groupTransition?: string | Transition;
}
