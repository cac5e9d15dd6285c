import { isSameTarget } from '../screens/destination';
import type { Destination, EntrySpec } from '../screens/entry-spec';
import type { Instance, Request, Store } from '../store/model';
import type { ActionName, Move } from '../store/stack';
import { instancesOf } from '../store/store';
import { dispatch, takeOff } from './dispatch';
import { createInstance } from './instance';
import { idOf, stay } from './move';
import { toAdd } from './plan';

// Moves within one stack. `caller` is the screen of that stack that the call came from, if any.

export interface Adding extends Partial<Request> {
  /** `navigate` goes back to the nearest entry that is the spec, if there is one. */
  action: 'push' | 'replace' | 'navigate';
}

export function add(store: Store, spec: EntrySpec, request: Adding, caller?: Instance): Move {
  const { action } = request;
  const instance = createInstance(store, spec);
  const { options } = instance;
  if (action === 'replace' && caller?.gone) return stay(store);
  const repeated = action !== 'replace' && repeatedMove(store, instance, caller);
  if (repeated) return repeated;
  const found = action === 'navigate' && findLast(store, (other) => isSameTarget(other, instance));
  if (found) return backTo(store, action, found, { options });
  const change = () => toAdd(action === 'replace' ? action : 'push', instance);
  return dispatch(store, { ...request, options, created: [instance], change });
}

export function backTo(
  store: Store,
  action: ActionName,
  target: Instance | undefined,
  request: Partial<Request>,
): Move {
  return takeOff(store, action, { type: 'popTo', id: idOf(target) }, request);
}

/** Removes an entry and all above it. */
export function popFrom({ store, entry }: Instance, request: Partial<Request>): Move {
  const { entries } = store.state;
  const count = entries.length - entries.lastIndexOf(entry);
  return takeOff(store, 'pop', { type: 'pop', count }, request);
}

export function findLast(
  store: Store,
  matches: (instance: Instance) => boolean,
): Instance | undefined {
  return instancesOf(store).reverse().find(matches);
}

/** The first move, where a push only repeats it: a double tap, or StrictMode's second effect. */
export function repeatedMove(store: Store, wanted: Destination, caller?: Instance) {
  const top = store.at(-1);
  const isEntering = store.motion?.state.direction === 'forward';
  const coversCaller = caller && caller === store.at(-2);
  return [
    top !== caller && (isEntering || coversCaller) ? top : undefined,
    ...[...store.attempts].map(({ request }) => request.created.at(-1)),
  ].find((earlier) => isSameTarget(earlier, wanted))?.move;
}
