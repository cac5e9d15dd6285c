import { fail } from '../errors';
import { hasScreen } from '../screens/config';
import { createInstance } from '../screens/destination';
import type { Instance, LeaveGuard, Seed } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { UntypedScreens } from '../screens/register';
import type { StackAction, StackContents } from '../state/reducer';
import { createEmitter, type Emitter } from './emitter';
import type {
  Config,
  Navigation,
  Stack,
  StackEvent,
  StackEventName,
  StackState,
  TransitionState,
} from './stack';

/** A navigation that has been asked for, and has yet to pass the guards. */
export interface Request {
  action: Navigation['action'];
  options: AnyOptions;
  /** The entries that it would add, bottom to top. */
  created: Instance[];
  /** Read afresh at each stage, since guards may redirect or drop what was created. */
  change(): StackAction;
  /** A result, and the entry whose opener gets it. */
  answer?: [Instance | undefined, unknown];
  /** With no transition: a first load, or a swipe that the browser has drawn itself. */
  instant?: boolean;
  /** A way out that, while a guard is asking, takes back the guard's question instead. */
  retracts?: boolean;
  onRefuse?(): void;
}

/** Something that keeps the stack from being idle: a transition, a swipe, or a wait for guards. */
export interface Activity {
  state: TransitionState;
  stop(): void;
}

export interface Attempt extends Activity {
  request: Request;
  signal: AbortSignal;
  /** Later navigations leave it be, unless they remove one of these entries. */
  waitsOn?: Instance[];
}

/** Checks that yield each answer, be it a value or a promise, and get it back as a value. */
export type Checks = Generator<unknown, boolean, unknown>;

interface Events extends Record<StackEventName, StackEvent> {
  change: StackState;
  /** Something changed that history or a hook may show: here, or in a nested stack. */
  touch: void;
}

export interface Store extends Emitter<Events> {
  id?: string;
  /** The public face of this store. */
  stack?: Stack<UntypedScreens>;
  config: Config;
  state: StackState;
  instances: Map<string, Instance>;
  /** The transition or swipe that is on screen. */
  motion?: Activity;
  attempts: Set<Attempt>;
  /** The views that are still drawing the motion. */
  holders: Set<object>;
  /** The latest navigation that changed the top entry, for outlets to play. */
  cue?: Pick<Request, 'action' | 'options' | 'instant'>;
  /** Pending while guards are asking about the first entries. */
  opening?: Promise<unknown>;
  /** The leave guards that are asking, in this stack or in one nested in it. */
  asking: Set<LeaveGuard>;
  /** Set by the first leave guard, so that an app without any ships none of their code. */
  askLeaveGuards?(store: Store, attempt: Attempt, leaving: Instance[]): Checks;
  /** The screen that this stack is nested in. */
  host?: { store: Store; instance: Instance };
  /** A provider is mounted for it. A nested stack without one is asleep. */
  provided?: boolean;
  nested: WeakMap<Instance, Map<string, Store>>;
  /** The address that a screen would have if pushed, where a history plugin gives it one. */
  href?(from: Store, seed: Seed): string | undefined;

  /** The instance at an index, which counts from the top if negative. */
  at(index: number): Instance | undefined;
  create(seed: Seed, id?: string): Instance;
  /** Makes a new state from the contents and whatever is going on, and tells subscribers. */
  publish(contents?: StackContents): void;
  subscribe(listener: (state: StackState) => void): () => void;
  touch(): void;
}

export const IDLE: TransitionState = {
  phase: 'idle',
  direction: null,
  transition: null,
  duration: 0,
  from: null,
  to: null,
};

export function activityOf({ motion, attempts }: Store): TransitionState {
  return (motion ?? [...attempts].pop())?.state ?? IDLE;
}

export function createStore(config: Config): Store {
  // Counted for each store, so that a server and a browser make the same ids.
  let count = 0;

  const store: Store = {
    ...createEmitter<Events>(),
    config,
    state: { entries: [], pageCount: 0, ...IDLE },
    instances: new Map(),
    attempts: new Set(),
    holders: new Set(),
    asking: new Set(),
    nested: new WeakMap(),

    at: (index) => store.instances.get(store.state.entries.at(index)?.id ?? ''),
    create(seed, id = `#${++count}`) {
      if (process.env.NODE_ENV !== 'production') refuseOuterScreen(store, seed.name);
      return createInstance(store.config, seed, id);
    },
    subscribe: (listener) => store.on('change', listener),
    publish({ entries, pageCount } = store.state) {
      store.state = { entries, pageCount, ...activityOf(store) };
      store.emit('change', store.state);
      store.touch();
    },
    touch() {
      store.emit('touch', undefined);
      store.host?.store.touch();
    },
  };
  return store;
}

/** `Register` types the outer stack, so in a tab this mistake compiles. */
function refuseOuterScreen(store: Store, name: unknown) {
  if (typeof name !== 'string' || hasScreen(store.config, name)) return;
  for (let outer = store.host?.store; outer; outer = outer.host?.store) {
    if (!hasScreen(outer.config, name)) continue;
    const fix = outer.id ? `Use` : 'Give that provider `id="app"`, and use';
    fail(
      'unknown-screen',
      `Unknown screen "${name}" in "${store.id}": it is an outer stack's. ${fix} \`useStack('${outer.id ?? 'app'}')\`.`,
    );
  }
}
