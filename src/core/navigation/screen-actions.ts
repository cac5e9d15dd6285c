import { screenOf } from '../screens/config';
import { checkParams } from '../screens/destination';
import type { AnyOptions } from '../screens/options';
import { shallowEqual, type Params } from '../state/entry';
import { stackReducer } from '../state/reducer';
import type { Instance, Request } from '../store/model';
import type { Move } from '../store/stack';
import { notifyUpdate, publish } from '../store/store';
import { takeOff } from './actions';
import { stay } from './dispatch';

/** Removes an entry and all above it, and gives `result` to whoever pushed it. */
export function close(instance: Instance, result?: unknown, options?: AnyOptions): Move {
  if (instance.gone) return stay(instance.store);
  return popFrom(instance, { options, answer: [instance, result] });
}

export function popFrom({ store, entry }: Instance, request: Partial<Request>): Move {
  const { entries } = store.state;
  const count = entries.length - entries.lastIndexOf(entry);
  return takeOff(store, 'pop', { type: 'pop', count }, request);
}

/** Changes an entry's params in place. It is no navigation, so it meets no guard. */
export function setParams(instance: Instance, patch: Params): void {
  const { store } = instance;
  const { id, name } = instance.entry;
  const input = { ...instance.input, ...patch };
  const params = checkParams(screenOf(store.config, instance), name, input);
  if (instance.gone || shallowEqual(input, instance.input)) return;

  const next = stackReducer(store.state, { type: 'setParams', id, params });
  instance.input = input;
  instance.entry = next.entries.find((entry) => entry.id === id)!;
  publish(store, next);
}

/** Sets one of an entry's `useScreenState` values. */
export function setScreenValue({ store, memory }: Instance, key: string, value: unknown): void {
  (memory.values ??= new Map()).set(key, value);
  notifyUpdate(store);
}
