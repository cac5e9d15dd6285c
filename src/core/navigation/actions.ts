import { fail } from '../errors';
import { toSpecs } from '../screens/entry-spec';
import type { AnyOptions, PreloadOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { Place, Position, Store } from '../store/model';
import type { Move, OpenUrlOptions } from '../store/stack';
import { urlsAround } from '../tree/calls';
import { firstStepOf } from '../tree/layers';
import { placeFor } from '../tree/place';
import { hasLeft, isActiveList } from '../tree/tree';
import { back } from './back';
import { openAt } from './by-name';
import { takeOff } from './dispatch';
import { idOf, stay } from './move';
import { preload } from './preload';
import { resetTo } from './reset';
import { revalidate } from './revalidate';
import { backTo, findLast, popFrom, type Adding } from './within';

/** The actions as one caller sees them. A name takes an action to the stack that has it. */
export function createActions(caller: Position) {
  const { store, instance } = caller;

  const isElsewhere = (place: Place) => place.reach || place.store !== store;

  const opener =
    (action: Adding['action']) => (name: unknown, params?: Params, options?: AnyOptions) => {
      const spec = { name, params, options };
      const place = placeFor(caller, name);
      const isAcross = action === 'replace' && isElsewhere(place);
      if (isAcross && hasLeft(caller)) return stay(store);
      const leaving = instance ?? store.at(-1);
      return openAt(caller, place, spec, isAcross ? { action: 'push', leaving } : { action });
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
      if (steps && instance && isActiveList(instance))
        return popFrom(instance, { options }, steps - 1);
      return instance?.gone
        ? stay(store)
        : takeOff(store, 'pop', { type: 'pop', count: steps }, { options });
    },
    popTo(target: string, options?: AnyOptions): Move {
      const findIn = (stack: Store) =>
        findLast(stack, ({ entry }) => entry.id === target || entry.name === target);
      // An entry that is gone is a race. A word that is no id and no screen is a mistake.
      const isHere = findIn(store) || /^#\d+$/.test(target);
      const place: Place = isHere ? { store, way: [] } : placeFor(caller, String(target));
      return (
        place.reach?.popTo(place, findIn, options) ??
        backTo(place.store, 'popTo', findIn(place.store), { options })
      );
    },
    popToRoot: (options?: AnyOptions) => backTo(store, 'popToRoot', store.at(0), { options }),
    reset(entries: unknown, options: AnyOptions = {}): Move {
      const specs = toSpecs(entries);
      // They all go on one stack: that of the first name that the caller's own lacks.
      const place = specs
        .filter(({ id }) => !store.instances.has(id!))
        .map(({ name }) => placeFor(caller, name))
        .find(isElsewhere);
      return (
        place?.reach?.reset(place, specs, options) ??
        resetTo(place?.store ?? store, specs, { options })
      );
    },
    remove: (id: string, options?: AnyOptions) =>
      takeOff(store, 'remove', { type: 'remove', id }, { options }),
    dismiss(options?: AnyOptions & { result?: unknown; all?: boolean }): Move {
      let step = instance?.memory.layer ? instance : store.at(-1);
      // A form that has put "Sending…" in its place still closes the dialog once it has sent.
      while (step?.heir) step = step.heir;
      if (step?.gone) return stay(store);
      const first =
        step?.memory.layer && !options?.all ? firstStepOf(step) : store.at(store.state.pageCount);
      return takeOff(
        store,
        'dismiss',
        { type: 'dismiss', id: idOf(first) },
        { options, retracts: true, answer: [first, options?.result] },
      );
    },
    back: (options?: AnyOptions) => back(caller, options),

    openUrl(href: unknown, options?: OpenUrlOptions): Move {
      const urls =
        urlsAround(store) ??
        fail('invalid-option', '`openUrl` needs a history plugin. Add `browserHistory()`.');
      return urls.open(caller, href, options);
    },

    preload(name: string, given?: Params, { render, ...options }: PreloadOptions = {}) {
      const place = placeFor(caller, String(name));
      const owner = place.reach ? place.reach.preloadingAt(place) : place.store;
      // As in `names.forEach(preload)`, what follows the name may be no params.
      const params = typeof given === 'object' ? given : undefined;
      return owner ? preload(owner, { name, params, options }, render) : Promise.resolve();
    },

    href(name: unknown, params?: Params, options?: AnyOptions): string | undefined {
      const place = placeFor(caller, name);
      return urlsAround(place.store)?.of(place, { name, params, options });
    },

    revalidate: () => revalidate(store),
  };
}
