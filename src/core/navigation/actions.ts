import { fail } from '../errors';
import { findScreen } from '../screens/config';
import { checkSpec } from '../screens/destination';
import { toSpecs } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { Position, Store } from '../store/model';
import type { Move, OpenUrlOptions } from '../store/stack';
import { configAt, stackAt } from '../tree/place';
import { afterRender, hasLeft, noteCall, urlsAround } from '../tree/tree';
import { enter, specsFor, travel } from './across';
import type { Trip } from './arrive';
import { back } from './back';
import { isOwn, openAt, placeFor } from './by-name';
import { takeOff } from './dispatch';
import { moveWhen, stay } from './move';
import { resetTo } from './reset';
import { revalidate } from './revalidate';
import { add, backTo, findLast } from './within';

/** The actions as one caller sees them. A name takes an action to the stack that has it. */
export function createActions(caller: Position) {
  const { store, instance } = caller;

  const opener =
    (action: 'push' | 'replace' | 'navigate') =>
    (name: unknown, params?: Params, options?: AnyOptions): Move => {
      const spec = { name, params, options };
      const place = placeFor(caller, name);
      const isHere = isOwn(caller, place);
      if (action === 'replace' && (isHere ? instance?.gone : hasLeft(caller))) {
        if (isHere) checkSpec(store.config, spec);
        return stay(store);
      }
      if (isHere) return add(store, action, spec, instance);
      const leaving = instance ?? store.at(-1);
      return openAt(
        caller,
        place,
        spec,
        action === 'replace' ? { action: 'push', leaving } : { action },
      );
    };

  return {
    push: opener('push'),
    replace: opener('replace'),
    navigate: opener('navigate'),
    pop(count?: unknown, options?: AnyOptions): Move {
      // Anything but a number is the event of `onClick={pop}`.
      const steps = typeof count === 'number' ? count : 1;
      if (steps < 0 || Math.floor(steps) !== steps) {
        fail('invalid-option', `Bad count ${steps}. Use a whole number, 0 or more.`);
      }
      return instance?.gone
        ? stay(store)
        : takeOff(store, 'pop', { type: 'pop', count: steps }, { options });
    },
    popTo(target: string, options?: AnyOptions): Move {
      const findIn = (stack: Store) =>
        findLast(stack, ({ entry }) => entry.id === target || entry.name === target);
      // An entry that is gone is a race. A word that is no id and no screen is a mistake.
      const isHere = findIn(store) || /^#\d+$/.test(target);
      const place = isHere ? { store, way: [] } : placeFor(caller, String(target));
      if (!place.way.length) return backTo(place.store, 'popTo', findIn(place.store), { options });
      if (!configAt(place)) return stay(store);

      const trip: Trip = { action: 'popTo', options: options ?? {} };
      return travel(place, trip, (stack) => {
        const found = findIn(stack);
        return found ? enter(stack, specsFor(stack, found, trip), trip) : stay(store);
      });
    },
    popToRoot: (options?: AnyOptions) => backTo(store, 'popToRoot', store.at(0), { options }),
    reset(entries: unknown, options: AnyOptions = {}): Move {
      const specs = toSpecs(entries);
      // They all go on one stack: that of the first name that the caller's own lacks.
      const place = specs
        .filter(({ id }) => !store.instances.has(id!))
        .map(({ name }) => placeFor(caller, name))
        .find((each) => !isOwn(caller, each));
      if (!place?.way.length) return resetTo(place?.store ?? store, specs, { options });
      const trip: Trip = { action: 'reset', options };
      return travel(place, trip, (stack) => enter(stack, specs, trip));
    },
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
      const place = placeFor(caller, String(name));
      const config = configAt(place);
      // A stack that has yet to mount has nowhere to note the load. Its loader remembers it.
      const owner = stackAt(place) ?? { attachments: new Map() };
      return Promise.resolve(config && findScreen(config, name).preload?.(owner, name));
    },

    back: (options?: AnyOptions) => back(caller, options),
    href(name: unknown, params?: Params, options?: AnyOptions): string | undefined {
      const place = placeFor(caller, name);
      return urlsAround(place.store)?.of(place, { name, params, options });
    },
    openUrl(href: unknown, options?: OpenUrlOptions): Move {
      const urls =
        urlsAround(store) ??
        fail('invalid-option', '`openUrl` needs a history plugin. Add `browserHistory()`.');
      noteCall(store);
      return moveWhen(
        (go) => afterRender(store, go),
        () => urls.open(caller, href, options ?? {}),
      );
    },
    revalidate: () => revalidate(store),
  };
}
