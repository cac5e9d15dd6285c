import type { Maybe } from '../promises';
import type { Destination, EntrySpec, Memory } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { UntypedScreens } from '../screens/register';
import type { Entry, Params } from '../state/entry';
import type { StackAction } from '../state/reducer';
import type { Emitter } from './emitter';
import type {
  Config,
  Move,
  Navigation,
  OpenUrlOptions,
  Stack,
  StackEvent,
  StackEventName,
  StackState,
  TransitionState,
} from './stack';

// What a running stack is made of. These types refer to one another, so they share a file.

/** Holds what features outside core keep about it. See `attached`. */
export interface Attachable {
  attachments: Map<object, unknown>;
}

/** An entry's life: all that can't be plain data, kept beside the state. */
export interface Instance extends Destination, Attachable {
  /** The stack that it is on. */
  store: Store;
  /** The stacks that are nested in its screen, by id. */
  stacks: Map<string, Store>;
  /** The ids of the nested stacks that are tabs, mounted or not. */
  tabs?: string[];
  tabSet?: TabSet;
  /** The address that brought it, until the stacks nested in it have been asked about that. */
  href?: string;
  /** How often a stack inside it has lost a screen that must not wait to unmount. */
  cuts: number;
  memory: Memory;
  guards: Set<LeaveGuard>;
  reply: Reply;
  /** The params that it was pushed with, if `setParams` has changed them since. */
  pushedWith?: Params;
  /**
   * Set once the user has gone back from it, so that its code's later navigations are ignored. It is
   * the lowest screen that left in that move.
   */
  abandonedWith?: Instance;
  /** How many sign-outs have made it start afresh. Its content mounts anew for each. */
  restarts: number;
  /** Set by `revalidate`: if that call turns out to be a sign-out, this screen must close. */
  isDraft?: boolean;
  /** Pushed while a guard was asking, so it must never be restored. */
  question?: boolean;
  /** What replaced it. */
  heir?: Instance;
  /** It is not on the stack: it has left, was refused a place, or is parked. */
  gone?: boolean;
  parking?: Parking;
  /** `preload` made it, and no push has taken it. */
  isPreload?: boolean;
  /** It was kept, and has yet to be readied for its return. */
  wasKept?: boolean;
  /** Counts the changes to its data and its title. */
  revision: number;
}

/** Carries a screen's result to the code that pushed it. */
export interface Reply {
  /** Resolves as the screen leaves. The result is in an array, since it may be another move's promise. */
  ended: Promise<[result?: unknown]>;
  end(result: [result?: unknown]): void;
  /** Where the push was called from, and the move that it was given. */
  caller?: Position;
  move?: Move;
  /** Gives that caller `undefined`, when a later one takes its place. */
  dropCaller?(): void;
  isAwaited?: boolean;
  /** From `setResult`. */
  preset?: unknown;
}

/** Holds a screen that is kept or preloaded, until a push takes it or it is discarded. */
export interface Parking {
  /** It lasts while this entry is on the stack, or parked too. */
  beneath?: Instance;
  /** A preload that is to be mounted. */
  isPrerendered?: boolean;
  expiry?: ReturnType<typeof setTimeout>;
  /** A preload's answer from `beforeNavigate`. */
  isAllowed?: Maybe<boolean>;
  /** Aborts when the link that asked last loses interest. It is `null` if code has asked too. */
  interest?: AbortSignal | null;
}

/** What `<StackTabs>` knows of a screen's tabs, also of those that have yet to mount. */
export interface TabSet {
  host: Instance;
  /** The tab that has a screen of that name, the selected one first. */
  find(name: string): Place | undefined;
  /** The tab with that id, if its guard may leave it empty. It is not shown until that has answered. */
  findGuarded(id: string): Place | undefined;
  optionsOf(id: string): Config | undefined;
  /** Whether a stack is one of these tabs, and not the selected one. */
  isHidden(id: string): boolean;
  /** The stack to preload in for a tab that has yet to mount. */
  preloadingAt(id: string): Store | undefined;
  /** A tab's stack, opened out of sight. It joins the screen only if it is shown. */
  prepare(id: string, opening?: Partial<Request>): Store;
  /** Opens the tabs that were restored, or that Back leads to. Each says whether it lost an entry. */
  openUnmounted(opening: Partial<Request>): Promise<boolean>[];
  /** Selects a hidden tab, and keeps the tabs' Back steps. */
  show(id: string): void;
  /** Takes the last of those steps. */
  back(): void;
}

/** Where a caller stands. It sees every stack around it, with an id or without. */
export interface Position {
  store: Store;
  /** The screen that the caller is in. */
  instance?: Instance;
  /** The tabs that the caller is in, which their screen learns of only once they have mounted. */
  tabSet?: TabSet;
  /** Where the stack's provider stands. */
  parent?: Position;
}

/** Where a screen's name belongs: a running stack, or one that is reached from it. */
export interface Place {
  store: Store;
  way: Hop[];
  /** Comes with a `way`. Tabs and routes bring it, so an app with neither ships none of it. */
  reach?: Reach;
}

/** The actions on a stack that may be out of view, or yet to mount. */
export interface Reach {
  open(place: Place, spec: EntrySpec, request: Partial<Request>): Move;
  popTo(place: Place, find: (store: Store) => Instance | undefined, options?: AnyOptions): Move;
  reset(place: Place, specs: EntrySpec[], options: AnyOptions): Move;
  /** The stack to preload in, where its screens are known. */
  preloadingAt(place: Place): Store | undefined;
}

/** From a stack into one that is nested in it. */
export interface Hop {
  /** The screen that holds it, or where that is not on the stack, the spec to open. */
  host?: Instance;
  via?: EntrySpec;
  id: string;
  tabSet?: TabSet;
}

export interface Store extends Emitter<Events>, Attachable {
  id?: string;
  /** The screen that it is nested in. Only a stack with an id has one. */
  host?: Instance;
  /** Where its provider stands. */
  parent?: Position;
  /** The stacks whose providers stand directly inside its own, asleep or not. */
  children: Set<Store>;
  /** Present while its provider is yet to commit, frozen or asleep: what waits for it to show. */
  onWake?: (() => void)[];
  /** A provider is mounted for it. A nested stack without one is asleep. */
  provided?: boolean;
  /** The outermost provider that made it has unmounted, and not just in StrictMode's rehearsal. */
  isUnmounted?: boolean;
  /** The store that it stands in for, while a server's HTML hydrates. */
  original?: Store;
  /** Its public face. */
  stack?: Stack<UntypedScreens>;
  config: Config;
  /** Read once, and asked for again whenever guards have left it empty. */
  initial: EntrySpec[];
  extensions: Extensions;

  state: StackState;
  instances: Map<string, Instance>;
  /** Oldest first. The list is never changed in place. */
  parked: Instance[];
  /** Counted for each store, so that a server and a browser make the same ids. */
  lastId: number;

  /** The navigations that have yet to pass their guards. */
  attempts: Set<Attempt>;
  /** Pending while guards are asking about the first entries. */
  opening?: Promise<unknown>;
  /** Guards have left it empty. */
  isRefused?: boolean;
  /** On the outermost stack: counts the calls made in the whole tree. */
  calls: number;
  /** The leave guards that are asking, in this stack or in one nested in it. */
  asking: Set<LeaveGuard>;

  /** The latest navigation that changed the top entry, for outlets to play. */
  lastRequest?: Pick<Request, 'action' | 'options' | 'instant' | 'isFromList'>;
  /** The move that brought its first screen, until that has been played or another has come. */
  entrance?: { event: StackEvent; state: TransitionState };
  /** The transition or swipe that is on screen. */
  motion?: Activity;
  /** The views that are still drawing the motion. */
  holders: Set<object>;

  /** The instance at an index, which counts from the top if negative. */
  at(index: number): Instance | undefined;
  subscribe(listener: (state: StackState) => void): () => void;
}

export interface Events extends Record<StackEventName, StackEvent> {
  /** There is a new state. */
  change: StackState;
  /** Something changed that history or a hook may show: here, or in a nested stack. */
  update: void;
  /** On the outermost stack: what was loaded for stacks outside the tree is out of date. */
  revalidate: void;
  /** On every stack of the tree: `revalidate` has asked the guards. The value is its `keep`. */
  rechecked: boolean;
  /** On a stack and those around it: screens have joined it, or have finished. */
  commit: { added: Instance[]; finished: Instance[] };
  /** On every stack of the tree: the user has signed out. The value is a key that says when. */
  signOut: number;
  /** On every stack of the tree: `leaveFor` is about to leave the page. */
  leave: void;
}

/** Where an optional feature takes part in a stack. An app without it ships none of its code. */
export interface Extensions {
  askLeaveGuards?(store: Store, attempt: Attempt): Checks;
  /** Whether what is pushed now, in place of `leaving`, is a leave guard's question. */
  isQuestion?(store: Store, leaving: Instance[]): boolean;
  /** Follows a redirect to another stack's screen. */
  redirect?(store: Store, spec: EntrySpec, request: Partial<Request>): Move;
  /** Calls back once React has committed the updates that have been made so far. */
  afterRender?(callback: () => void): void;
  /** Tabs give these two to the outermost stack. */
  findInTabs?(caller: Position, name: string): Place | undefined;
  openIn?(caller: Position, id: string, name: string): Move;
  urls?: Urls;
  split?: Split;
  /** A plugin has opened it on what the browser had stored, which no server has seen. */
  isRestored?: boolean;
  /** What `persist` has stored. The stack opens on it only if no other plugin has a deep link. */
  persisted?: EntrySpec[];
  /** A plugin has the `user` option, and so tells of sign-outs in place of the guards. */
  namesUser?: boolean;
  /** For a store, which may have moved before its provider hydrates. */
  served?: Served;
}

/** What a `<StackSplit>` changes about the stack whose pages it draws. */
export interface Split {
  /** Whether it has room for two panes. A server can't know, and its HTML must do for both. */
  isWide?: boolean;
  /** The list that is in view in the first pane, if only beneath a dialog. */
  listInView(): Instance | undefined;
  /** The same list, once it is known to show and while it takes input. */
  activeList(): Instance | undefined;
  /** What Back from a page would uncover: nothing where its list is in view beside it. */
  beneath(screen: Instance, state: StackState): 'entry' | 'list' | null;
  /** Adds an entry for the active list, as if that were on top. */
  addFromList(list: Instance, added: Instance, request: Partial<Request>): Move | undefined;
}

/**
 * Where a server drew a store as it opened, the outlet says so by `mark`, and a `standIn` hydrates that
 * HTML. A store that the server had moved has no mark, and the client must have moved it alike.
 */
export type Served = (id: string) => { mark?: string; standIn?: Stack<UntypedScreens> };

/** What a history plugin knows of a stack, and of those nested in it. */
export interface Urls {
  /** The address as the user has it: the one that the stack opens on, and later the bar's. */
  current(): string | undefined;
  /** The address of a screen that has one of its own. */
  of(place: Place, spec: EntrySpec): string | undefined;
  /** The address that the app would have with a stack in view, and these entries on it. */
  showing(store: Store, entries: readonly Entry[], created?: Instance[]): string;
  /** Whether a screen's address carries all of its params. */
  carriesParams(screen: Instance): boolean;
  /** Where the routes put a name, mounted or not. */
  find(name: string): Place | undefined;
  /** Told inside a change that history must follow. It does so at the end of the tick. */
  onMove?(): void;
  /** How many of those there have been. */
  moves?: number;
  /** Follows at once, since the app's code is about to run, and may read the address or the title. */
  catchUp?(): void;
  /** Calls back once the browser has followed the stack, which it does late only where it goes back. */
  onArrival?(callback: () => void): void;
  open(caller: Position, href: unknown, options?: OpenUrlOptions): Move;
}

/** A navigation that has been asked for, and has yet to pass the guards. */
export interface Request {
  action: Navigation['action'];
  options: AnyOptions;
  /** The entries that it would add, bottom to top. */
  created: Instance[];
  /** Read afresh at each step, since guards may redirect or drop what was created. */
  change(): StackAction;
  /** A result, and the entry whose opener gets it. */
  answer?: [Instance | undefined, unknown];
  /** The entries that it takes from their leave guards, by consent or by force. */
  released?: Instance[];
  /** With no transition: a first load, or a swipe that the browser has drawn itself. */
  instant?: boolean;
  /** A way out that, while a guard is asking, takes back the guard's question instead. */
  retracts?: boolean;
  /** The user is going back, so Forward may undo it. Any other request finishes what it removes. */
  goesBack?: boolean;
  cause?: Navigation['cause'];
  /** The address as it was given, where the request comes from one. A redirect takes it away. */
  href?: string;
  /** `beforeNavigate` has already had its say. */
  isCleared?: boolean;
  /** Where this says no, a redirect only refuses. */
  mayRedirect?(): boolean;
  /** It follows a redirect from another stack, and can't be sent on to a third. */
  isDetour?: boolean;
  /** The caller's own entry, which goes in the same move. */
  leaving?: Instance;
  closesDialogs?: boolean;
  /** A list made it, from the first pane of a split. */
  isFromList?: boolean;
  /** What made the request, and so must follow its redirect. */
  reach?: Reach;
  /** The last check: it clears the way in other stacks. */
  arrive?(request: Request): Maybe<boolean>;
  onCommit?(request: Partial<Request>): void;
  onRefuse?(isRedirected: boolean): void;
}

/** Something that keeps the stack from being idle: a transition, a swipe, or a wait for guards. */
export interface Activity {
  state: TransitionState;
  stop(): void;
}

/** A request on its way through the guards. */
export interface Attempt extends Activity {
  request: Request;
  signal: AbortSignal;
  /** Later navigations leave it be, unless they remove one of these entries. */
  waitsOn?: Instance[];
  /** A redirect to another stack, which is followed once this one has settled. */
  detour?: EntrySpec;
}

/** Checks that yield each answer, be it a value or a promise, and get it back as a value. */
export type Checks = Generator<unknown, boolean, unknown>;

export interface LeaveGuard {
  /** Where it was added. */
  position: Position;
  ask(): unknown;
  /** Ends the question, answered or not. */
  done(): void;
  /** Guards are asked from the highest rank down. */
  rank: number;
  /** Set while the guard is asking. It removes whatever the guard has pushed. */
  retract?: (result: unknown) => void;
}
