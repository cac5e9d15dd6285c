import { screenOf } from '../screens/config';
import { checkParams } from '../screens/destination';
import type { Instance } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import { shallowEqual, type Params } from '../state/entry';
import { stackReducer } from '../state/reducer';
import type { Move } from '../store/stack';
import type { Store } from '../store/store';
import { takeOff } from './actions';
import { stay } from './dispatch';

/** Removes an entry and all above it, and gives `result` to whoever pushed it. */
export function close(
  store: Store,
  instance: Instance,
  result?: unknown,
  options?: AnyOptions,
): Move {
  if (instance.gone) return stay(store);
  const { entries } = store.state;
  const count = entries.length - entries.lastIndexOf(instance.entry);
  return takeOff(store, 'pop', { type: 'pop', count }, { options, answer: [instance, result] });
}

/** Changes an entry's params in place. It is no navigation, so it meets no guard. */
export function setParams(store: Store, instance: Instance, patch: Params): void {
  const { id, name } = instance.entry;
  const input = { ...instance.input, ...patch };
  const params = checkParams(screenOf(store.config, instance), name, input);
  if (instance.gone || shallowEqual(input, instance.input)) return;

  const next = stackReducer(store.state, { type: 'setParams', id, params });
  instance.input = input;
  instance.entry = next.entries.find((entry) => entry.id === id)!;
  store.publish(next);
}
