import { fail } from '../errors';
import { isSameTarget } from '../same-target';
import { findScreen, isModal } from '../screens/config';
import { toSeeds, type Instance } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { StackAction } from '../state/reducer';
import type { ActionName, Move } from '../store/stack';
import type { Request, Store } from '../store/store';
import { dispatch, stay } from './dispatch';
import { resetTo } from './reset';

export type Actions = ReturnType<typeof createActions>;

/** The actions as one caller sees them. `caller` is the screen that it is in, if any. */
export function createActions(store: Store, caller?: Instance) {
  const create = (name: unknown, params?: Params, options?: AnyOptions) =>
    store.create({ name, params, options });

  const add = (action: ActionName, instance: Instance) =>
    dispatch(store, {
      action,
      options: instance.options,
      created: [instance],
      change: () => ({
        type: action === 'replace' ? action : 'push',
        entry: instance.entry,
        modal: isModal(store.config, instance),
      }),
    });

  const backTo = (action: ActionName, id = '', options?: AnyOptions) =>
    takeOff(store, action, { type: 'popTo', id }, { options });

  const findLast = (matches: (instance: Instance) => boolean) =>
    [...store.state.entries].reverse().find(({ id }) => matches(store.instances.get(id)!))?.id;

  return {
    push(name: unknown, params?: Params, options?: AnyOptions): Move {
      const instance = create(name, params, options);
      return repeatedMove(store, instance, caller) ?? add('push', instance);
    },
    replace(name: unknown, params?: Params, options?: AnyOptions): Move {
      const instance = create(name, params, options);
      return caller?.gone ? stay(store) : add('replace', instance);
    },
    navigate(name: unknown, params?: Params, options?: AnyOptions): Move {
      const instance = create(name, params, options);
      const id = findLast((other) => isSameTarget(other, instance));
      return (
        repeatedMove(store, instance, caller) ??
        (id ? backTo('navigate', id, options) : add('navigate', instance))
      );
    },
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
      const id = findLast(({ entry }) => entry.id === target || entry.name === target);
      // An entry that is gone is a race. A word that is no id and no screen is a mistake.
      if (!id && !/^#\d+$/.test(target)) {
        findScreen(store.config, target);
      }
      return backTo('popTo', id, options);
    },
    popToRoot: (options?: AnyOptions) => backTo('popToRoot', store.at(0)?.entry.id, options),
    reset: (entries: unknown, options: AnyOptions = {}) =>
      resetTo(store, toSeeds(entries), { options }),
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
      const ignore = () => {};
      const loading = findScreen(store.config, name).preload?.(store, name);
      return Promise.resolve(loading).then(ignore, ignore);
    },
  };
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

/** The first move, where a push only repeats it: a double tap, or StrictMode's second effect. */
function repeatedMove(store: Store, wanted: Instance, caller?: Instance): Move | undefined {
  const top = store.at(-1);
  const isEntering = store.motion?.state.direction === 'forward';
  const coversCaller = caller && caller === store.at(-2);
  return [
    top !== caller && (isEntering || coversCaller) ? top : undefined,
    ...[...store.attempts].map(({ request }) => request.created.at(-1)),
  ].find((earlier) => isSameTarget(earlier, wanted))?.move;
}
