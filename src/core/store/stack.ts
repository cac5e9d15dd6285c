import type {
  CallOptions,
  DismissOptions,
  PreloadOptions,
  ScreenConfig,
  SharedOptions,
} from '../screens/options';
import type {
  Register,
  RegisteredMaps,
  RegisteredScreens,
  UntypedScreens,
} from '../screens/register';
import type { EntryOf, ParamsOf, ResultOf, ScreenComponent, ScreenName } from '../screens/screen';
import type {
  Initial,
  NamedItem,
  ParamsAndOptions,
  Passable,
  Target,
  WithComponents,
} from '../screens/target';
import type { Transition } from '../screens/transition';
import type { Guard } from '../screens/verdict';
import type { Entry } from '../state/entry';

/**
 * `'refused'`: a guard or `allowBack: false` said no, or the call was ignored because something else
 * was pending. `'unchanged'`: there was nothing to do.
 */
export type MoveOutcome = 'moved' | 'refused' | 'unchanged';

/** What a navigation returns. Its promises never reject. */
export interface Move<Result = unknown> {
  /** The entry that the move leads to; empty where it leads to none. */
  readonly id: string;
  /** `true` once the transition is over or overtaken; `false` if nothing changed. */
  readonly finished: Promise<boolean>;
  /** Whether the stack moved, and if not, why not. It does not wait for the transition. */
  readonly outcome: Promise<MoveOutcome>;
  /** What the new screen passed to `close` or `setResult`, or else `undefined`. */
  readonly result: Promise<Result | undefined>;
}

export type Phase = 'idle' | 'pending' | 'pushing' | 'popping' | 'replacing' | 'swiping';
export type Direction = 'forward' | 'back';

export type ActionName =
  'push' | 'replace' | 'navigate' | 'pop' | 'popTo' | 'popToRoot' | 'reset' | 'remove' | 'dismiss';

export interface TransitionState<E = Entry> {
  readonly phase: Phase;
  readonly direction: Direction | null;
  /** The name or the object that is playing. */
  readonly transition: string | Transition | null;
  /** Milliseconds. */
  readonly duration: number;
  readonly from: E | null;
  readonly to: E | null;
}

export interface StackState<E = Entry> extends TransitionState<E> {
  /** Bottom to top. */
  readonly entries: readonly E[];
  /** How many entries are pages. Those above them are modal. */
  readonly pageCount: number;
}

interface Course<E> {
  /** `'initial'` stands for `initial`, a deep link, a restore and `revalidate`. */
  readonly action: ActionName | 'initial';
  readonly from: E | null;
  readonly to: E | null;
}

export interface Navigation<E = Entry> extends Course<E> {
  /** With a history plugin: the whole address that the user was heading for. */
  readonly href?: string;
  readonly cause?: 'revalidate' | 'preload';
}

export type StackEventName = 'start' | 'end' | 'cancel' | 'remove';

export interface StackEvent<E = Entry> extends Course<E> {
  readonly direction: Direction;
  readonly transition: string | Transition;
  /** The stack as the navigation left it. */
  readonly entries: readonly E[];
  /** The entries that it took off. */
  readonly removed: readonly E[];
}

/** Lets an action stand as an event handler: `onClick={pop}`. */
export interface UiEvent {
  preventDefault(): void;
}

type ScreenOf<S, T> = T extends keyof S ? S[T] : T;

/** By way of `infer`, or at each call the compiler would first try the params of every screen. */
type ArgumentsFor<S, T> = [T] extends [infer Known]
  ? ParamsAndOptions<ParamsOf<ScreenOf<S, Known>>>
  : never;

// One signature, since with overloads the compiler blames the name for a mistake in the params.
type Opener<S> = <T extends ScreenName<S> | ScreenComponent>(
  screen: T,
  ...rest: ArgumentsFor<S, T>
) => Move<ResultOf<ScreenOf<S, T>>>;

export interface StackActions<S = RegisteredScreens> {
  /** Opens a screen, by name or as a component that is in no map. */
  push: Opener<S>;
  /** Swaps the top entry. The new one inherits its pending result. */
  replace: Opener<S>;
  /** Goes back to the nearest entry of that name and params, or else pushes one. */
  navigate: Opener<S>;
  /** Stops at the root page. A stack of modal entries alone may empty. */
  pop: (count?: number | CallOptions | UiEvent, options?: CallOptions) => Move<never>;
  popTo: (idOrName: ScreenName<S> | (string & {}), options?: CallOptions) => Move<never>;
  popToRoot: (options?: CallOptions | UiEvent) => Move<never>;
  /** A live entry that is passed in keeps its state. `[]` empties the stack. */
  reset: <Given>(entries: Initial<S> | WithComponents<S, Given>, options?: CallOptions) => Move;
  /** Takes out one entry, wherever it is. */
  remove: (id: string, options?: CallOptions) => Move<never>;
  /** From a modal screen, closes its layer and those above. From anywhere else, the top layer. */
  dismiss: (options?: DismissOptions | UiEvent) => Move<never>;
  /** Fetches a screen's chunk, and starts its `load` for a push of the same within 30 s. It never rejects. */
  preload: <N extends ScreenName<S>>(
    name: N,
    params?: Passable<ParamsOf<S[N]>>,
    options?: PreloadOptions,
  ) => Promise<void>;
}

export interface OpenUrlOptions extends CallOptions {
  /** Takes out the caller's own entry in the same move. */
  replace?: boolean;
  /** The address to open if `href` is not the app's, or fits no route. */
  fallback?: string;
}

export interface RevalidateOptions {
  /** The user is the same, as after a change of role: drafts and loaded data stay. @default false */
  keep?: boolean;
}

/** The actions that concern the whole tree of stacks, whichever of them they are called on. */
export interface AppActions<S = RegisteredScreens> {
  /** One step back: a params step, else a pop of the innermost stack in view, else a tab. */
  back: (options?: CallOptions | UiEvent) => Move<never>;
  /** The address that this screen would have, `base` included. */
  href: <N extends ScreenName<S>>(
    name: N,
    ...rest: ParamsAndOptions<ParamsOf<S[N]>, never>
  ) => string | undefined;
  /** Opens an address of this app. Any text is safe to pass. It needs a history plugin. */
  openUrl: (href: string | null | undefined, options?: OpenUrlOptions) => Move;
  /** Asks `beforeNavigate` again about every entry of every stack, once React has rendered. */
  revalidate: (options?: RevalidateOptions | UiEvent) => Move<never>;
  /**
   * Goes to another site that will send the user back, such as a bank. With `browserHistory` or
   * `persist`, the stack is restored on the return. It takes only `http` and `https` addresses.
   */
  leaveFor: (url: string | URL) => void;
}

export type OpenableStacks = Register extends { stacks: infer T }
  ? T
  : Record<string, UntypedScreens>;

interface Via<Stacks, Main> {
  /** The screen that holds the stack, for when it may not be on the outer stack yet. */
  via?: NamedItem<Main> | { [Id in keyof Stacks]: NamedItem<Stacks[Id]> }[keyof Stacks];
}

export type Open<Stacks = OpenableStacks, Main = RegisteredScreens> = <
  Id extends keyof Stacks & string,
  N extends ScreenName<Stacks[Id]>,
>(
  stack: Id,
  name: N,
  ...rest: ParamsAndOptions<
    ParamsOf<Stacks[Id][N]>,
    CallOptions<ParamsOf<Stacks[Id][N]>> & Via<Stacks, Main>
  >
) => Omit<Move<ResultOf<Stacks[Id][N]>>, 'id'>;

export interface Stack<S = RegisteredScreens> extends StackActions<S>, AppActions<S> {
  /** Opens a screen in a tab or nested stack, mounted or not. */
  open: Open<OpenableStacks, UntypedScreens>;
  getState: () => StackState<EntryOf<S>>;
  /** Resolves when the phase is next `'idle'`, or at once if it is. */
  settled: () => Promise<void>;
  /** Returns its undo. */
  subscribe: (listener: (state: StackState<EntryOf<S>>) => void) => () => void;
  /** Returns its undo. */
  on: (event: StackEventName, listener: (event: StackEvent<EntryOf<S>>) => void) => () => void;
}

export interface StackPlugin<S = RegisteredScreens> {
  /** Runs in `createStack`, or once the provider has mounted. It may return its clean-up. */
  connect(stack: Stack<S>): void | (() => void);
}

type TargetIn<Maps> = Maps extends unknown ? Target<Maps> : never;

/** A redirect may name a screen of any registered stack. */
type Redirect<S> = Target<S> | TargetIn<RegisteredMaps>;

export interface StackOptions<S = RegisteredScreens, Given = unknown> extends SharedOptions {
  screens?: S;
  /** Read once. Without it the stack starts empty. */
  initial?: Initial<NoInfer<S>> | WithComponents<S, Given>;
  /** Read once. */
  plugins?: readonly StackPlugin<NoInfer<S>>[];
  /** Transitions that the `transition` option can then name. */
  transitions?: Record<string, Transition>;
  /** The first screen plays its transition too, unless a server has drawn it. @default false */
  animateInitial?: boolean;
  /** Plays between screens of different `group`s. */
  groupTransition?: SharedOptions['transition'];
  /**
   * Sees every navigation before it happens. Return nothing or `true` to allow, `{ name, params }`
   * to redirect, and any other falsy value to refuse.
   */
  beforeNavigate?: Guard<[navigation: Navigation<EntryOf<NoInfer<S>>>], Redirect<NoInfer<S>>>;
}

/** `StackOptions` with the screens' types taken off. */
export interface Config extends ScreenConfig {
  beforeNavigate?: (navigation: Navigation) => unknown;
  initial?: unknown;
  animateInitial?: boolean;
  /** What it hands down to the stacks inside it. */
  everyStack?: Config;
  /** The options before any were handed down. */
  own?: Config;
  /** The library's own stack, which hands `everyStack` down and takes none of it. */
  isBare?: boolean;
}
