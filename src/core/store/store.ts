import { toSpecs } from '../screens/entry-spec';
import type { StackContents } from '../state/reducer';
import { createEmitter } from './emitter';
import type { Attachable, Attempt, Events, Extensions, Instance, Store } from './model';
import type { Config, StackEvent, StackState, TransitionState } from './stack';

export const IDLE: TransitionState = {
  phase: 'idle',
  direction: null,
  transition: null,
  duration: 0,
  from: null,
  to: null,
};

export function createStore(config: Config, site: Partial<Store>): Store {
  const store: Store = {
    ...createEmitter<Events>(),
    ...site,
    config,
    initial: toSpecs(config.initial),
    extensions: {},
    state: { entries: [], pageCount: 0, ...IDLE },
    lastId: 0,
    calls: 0,
    children: new Set(),
    instances: new Map(),
    parked: [],
    attachments: new Map(),
    attempts: new Set(),
    holders: new Set(),
    asking: new Set(),
    at: (index) => store.instances.get(store.state.entries.at(index)?.id ?? ''),
    subscribe: (listener) => store.on('change', listener),
  };
  return store;
}

/** Bottom to top. */
export function instancesOf({ state, instances }: Store): Instance[] {
  return state.entries.map(({ id }) => instances.get(id)!);
}

/** The entries that are waiting for guards, or for their data. */
export function arrivingIn({ attempts }: Store): Instance[] {
  return [...attempts].flatMap(({ request }) => request.created);
}

export function activityOf({ motion, attempts }: Store): TransitionState {
  return (motion ?? [...attempts].pop())?.state ?? IDLE;
}

/** The state for a server to draw. Its transition will be over long before that HTML hydrates. */
export function stateAtRest({ state, motion }: Store): StackState {
  return motion ? { ...state, ...IDLE } : state;
}

/** A stack's entries, and those that are still on their way in. */
export const entriesOf = (store: Store) => [...instancesOf(store), ...arrivingIn(store)];

/** Whether guards are asking about a stack's first entries, or about restored ones. */
export const isOpening = ({ request }: Attempt) => request.action === 'initial';

/** Makes a new state from the contents and whatever is going on, and tells subscribers. */
export function publish(store: Store, { entries, pageCount }: StackContents = store.state): void {
  store.state = { entries, pageCount, ...activityOf(store) };
  store.emit('change', store.state);
  notifyUpdate(store);
}

/** Tells of an `update` in a stack, and then in each stack that it has joined. */
export function notifyUpdate(store: Store | undefined): void {
  store?.emit('update', undefined);
  if (store?.parent?.store.children.has(store)) notifyUpdate(store.host?.store);
}

/** Tells of a change to a screen's data or title. */
export function revise(screen: Instance): void {
  screen.revision++;
  notifyUpdate(screen.store);
}

/** Whether guards have left a stack empty, and are asking about nothing more. */
export const isShut = (store?: Store) => !!store?.isRefused && !store.attempts.size;

/** Tells of a navigation or a swipe that has come to nothing. */
export function emitCancel(store: Store, event: Omit<StackEvent, 'entries' | 'removed'>): void {
  store.emit('cancel', { ...event, entries: store.state.entries, removed: [] });
}

/** Lends a store a provider's props, for as long as they are the latest. */
export function configure(store: Store, config: Config): void {
  store.config = config;
}

export function extend(store: Store, extensions: Extensions): void {
  Object.assign(store.extensions, extensions);
}

/**
 * A feature's own state for one owner, which lives as long as the owner does. `create` makes it on
 * first use and is also its key, so it must be the same function each time.
 */
export function attached<T>({ attachments }: Attachable, create: () => T): T {
  if (!attachments.has(create)) attachments.set(create, create());
  return attachments.get(create) as T;
}
