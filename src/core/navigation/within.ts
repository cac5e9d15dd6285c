import { isSameTarget } from '../screens/destination';
import type { Destination, EntrySpec } from '../screens/entry-spec';
import type { Instance, Request, Store } from '../store/model';
import type { ActionName, Move } from '../store/stack';
import { instancesOf } from '../store/store';
import { indexOf, isActiveList } from '../tree/tree';
import { dispatch, takeOff } from './dispatch';
import { createInstance } from './instance';
import { idOf, stay, withResult } from './move';
import { toAdd } from './plan';
import { isHandlingInput } from './user-input';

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
  if (found) return backTo(store, action, found, { options, goesBack: isHandlingInput() });
  const fromList =
    caller &&
    isActiveList(caller) &&
    store.extensions.split!.addFromList(caller, instance, request);
  if (fromList) return fromList;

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

/** Removes an entry and all above it, and so many `more` beneath it. */
export function popFrom(screen: Instance, request: Partial<Request>, more = 0): Move {
  const { store } = screen;
  const count = store.state.entries.length - indexOf(screen) + more;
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
  // A list that is still in reach may be asking for its page again, in place of what came since.
  const isRepeat =
    caller && isActiveList(caller)
      ? coversCaller && !store.attempts.size
      : top !== caller && (isEntering || coversCaller);
  const repeated = [
    isRepeat ? top : undefined,
    ...[...store.attempts].map(({ request }) => request.created.at(-1)),
  ].find((earlier) => isSameTarget(earlier, wanted));
  return repeated?.reply.move && withResult(repeated, repeated.reply.move);
}
