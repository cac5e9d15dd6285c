import { fail } from '../errors';
import { findScreen } from '../screens/config';
import { isSameTarget } from '../screens/destination';
import { toSpecs, type EntrySpec } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { StackAction } from '../state/reducer';
import type { Instance, Request, Store } from '../store/model';
import type { ActionName, Move } from '../store/stack';
import { instancesOf } from '../store/store';
import { dispatch, idOf, stay } from './dispatch';
import { createInstance } from './instance';
import { toAdd } from './plan';
import { resetTo } from './reset';

/** The actions as one caller sees them. `caller` is the screen that it is in, if any. */
export function createActions(store: Store, caller?: Instance) {
  return {
    push(name: unknown, params?: Params, options?: AnyOptions): Move {
      const instance = createInstance(store, { name, params, options });
      return repeatedMove(instance, caller) ?? add('push', instance);
    },
    replace(name: unknown, params?: Params, options?: AnyOptions): Move {
      const instance = createInstance(store, { name, params, options });
      return caller?.gone ? stay(store) : add('replace', instance);
    },
    navigate: (name: unknown, params?: Params, options?: AnyOptions) =>
      navigateTo(store, { name, params, options }, caller),
    pop(count?: unknown, options?: AnyOptions): Move {
      // Anything but a number is the event of `onClick={pop}`.
      const steps = typeof count === 'number' ? count : 1;
      if (steps < 0 || Math.floor(steps) !== steps) {
        fail('invalid-option', `Bad count ${steps}. Use a whole number, 0 or more.`);
      }
      return caller?.gone
        ? stay(store)
        : takeOff(store, 'pop', { type: 'pop', count: steps }, { options });
    },
    popTo(target: string, options?: AnyOptions): Move {
      const found = findLast(store, ({ entry }) => entry.id === target || entry.name === target);
      // An entry that is gone is a race. A word that is no id and no screen is a mistake.
      if (!found && !/^#\d+$/.test(target)) findScreen(store.config, target);
      return backTo(store, 'popTo', found, options);
    },
    popToRoot: (options?: AnyOptions) => backTo(store, 'popToRoot', store.at(0), options),
    reset: (entries: unknown, options: AnyOptions = {}) =>
      resetTo(store, toSpecs(entries), { options }),
    remove: (id: string, options?: AnyOptions) =>
      takeOff(store, 'remove', { type: 'remove', id }, { options }),
    dismiss: (options?: AnyOptions & { result?: unknown }) =>
      takeOff(
        store,
        'dismiss',
        { type: 'dismiss' },
        { options, retracts: true, answer: [store.at(store.state.pageCount), options?.result] },
      ),
    preload(name: string): Promise<void> {
      return Promise.resolve(findScreen(store.config, name).preload?.(store, name));
    },
  };
}

/** Goes back to the nearest entry that is this spec, or else pushes one. */
export function navigateTo(store: Store, spec: EntrySpec, caller?: Instance): Move {
  const instance = createInstance(store, spec);
  const found = findLast(store, (other) => isSameTarget(other, instance));
  return (
    repeatedMove(instance, caller) ??
    (found ? backTo(store, 'navigate', found, spec.options) : add('navigate', instance))
  );
}

/** A navigation that only removes entries. */
export function takeOff(
  store: Store,
  action: ActionName,
  change: StackAction,
  { options = {}, ...rest }: Partial<Request>,
): Move {
  return dispatch(store, { ...rest, action, options, created: [], change: () => change });
}

function backTo(store: Store, action: ActionName, target?: Instance, options?: AnyOptions): Move {
  return takeOff(store, action, { type: 'popTo', id: idOf(target) }, { options });
}

function add(action: ActionName, instance: Instance): Move {
  return dispatch(instance.store, {
    action,
    options: instance.options,
    created: [instance],
    change: () => toAdd(action === 'replace' ? action : 'push', instance),
  });
}

function findLast(store: Store, matches: (instance: Instance) => boolean): Instance | undefined {
  return instancesOf(store).reverse().find(matches);
}

/** The first move, where a push only repeats it: a double tap, or StrictMode's second effect. */
function repeatedMove(wanted: Instance, caller?: Instance): Move | undefined {
  const { store } = wanted;
  const top = store.at(-1);
  const isEntering = store.motion?.state.direction === 'forward';
  const coversCaller = caller && caller === store.at(-2);
  return [
    top !== caller && (isEntering || coversCaller) ? top : undefined,
    ...[...store.attempts].map(({ request }) => request.created.at(-1)),
  ].find((earlier) => isSameTarget(earlier, wanted))?.move;
}
