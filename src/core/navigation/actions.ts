import { fail } from '../errors';
import { toSpecs } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { Place, Position, Store } from '../store/model';
import type { Move, OpenUrlOptions, RevalidateOptions } from '../store/stack';
import { urlsAround } from '../tree/calls';
import { firstStepOf } from '../tree/layers';
import { placeFor } from '../tree/place';
import { hasLeft, isActiveList } from '../tree/tree';
import { back } from './back';
import { openAt } from './by-name';
import { takeOff } from './dispatch';
import { leaveFor } from './leave-for';
import { idOf, stay } from './move';
import { preload, type Preloading } from './preload';
import { resetTo } from './reset';
import { revalidate } from './revalidate';
import { isHandlingInput } from './user-input';
import { backTo, findLast, popFrom, type Adding } from './within';

/** The request of a `pop`, a `popTo` or a `dismiss`, which goes back only if the user asked for it. */
const leaveWith = (options?: AnyOptions) => ({
  options,
  goesBack: options?.goesBack ?? isHandlingInput(),
});

/** The actions as one caller sees them. A name takes an action to the stack that has it. */
export function createActions(caller: Position) {
  const { store, instance } = caller;

  const isElsewhere = (place: Place) => place.reach || place.store !== store;

  const opener =
    (action: Adding['action']) => (name: unknown, params?: Params, options?: AnyOptions) => {
      const spec = { name, params, options, caller };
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
      // In place of a count there may be options, or the event of `onClick={pop}`.
      const steps = typeof count === 'number' ? count : 1;
      const isOptions = Object(count) === count && !('preventDefault' in (count as object));
      const request = leaveWith(isOptions ? (count as AnyOptions) : options);
      if (process.env.NODE_ENV !== 'production' && (steps < 0 || Math.floor(steps) !== steps)) {
        fail('invalid-option', `Bad count ${steps}. Use a whole number, 0 or more.`);
      }
      if (steps && instance && isActiveList(instance)) return popFrom(instance, request, steps - 1);
      return instance?.gone
        ? stay(store)
        : takeOff(store, 'pop', { type: 'pop', count: steps }, request);
    },
    popTo(target: string, options?: AnyOptions): Move {
      const findIn = (stack: Store) =>
        findLast(stack, ({ entry }) => entry.id === target || entry.name === target);
      // An entry that is gone is a race. A word that is no id and no screen is a mistake.
      const isHere = findIn(store) || /^#\d+$/.test(target);
      const place: Place = isHere ? { store, way: [] } : placeFor(caller, String(target));
      return (
        place.reach?.popTo(place, findIn, options) ??
        backTo(place.store, 'popTo', findIn(place.store), leaveWith(options))
      );
    },
    popToRoot: (options?: AnyOptions) =>
      backTo(store, 'popToRoot', store.at(0), { options, goesBack: options?.goesBack }),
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
      const result = options?.result;
      return takeOff(
        store,
        'dismiss',
        { type: 'dismiss', id: idOf(first) },
        {
          ...(result === undefined ? leaveWith(options) : { options }),
          retracts: true,
          answer: [first, result],
        },
      );
    },
    back: (options?: AnyOptions) => back(caller, options),

    openUrl(href: unknown, options?: OpenUrlOptions): Move {
      const urls = urlsAround(store);
      if (process.env.NODE_ENV !== 'production' && !urls) {
        fail('invalid-option', '`openUrl` needs a history plugin. Add `browserHistory()`.');
      }
      return urls!.open(caller, href, options);
    },

    preload(name: string, given?: Params, { render, claim, ...options }: Preloading = {}) {
      const place = placeFor(caller, String(name));
      const owner = place.reach ? place.reach.preloadingAt(place) : place.store;
      // As in `names.forEach(preload)`, what follows the name may be no params.
      const params = typeof given === 'object' ? given : undefined;
      return owner
        ? preload(owner, { name, params, options }, { render, claim })
        : Promise.resolve();
    },

    href(name: unknown, params?: Params, options?: AnyOptions): string | undefined {
      const place = placeFor(caller, name);
      return urlsAround(place.store)?.of(place, { name, params, options });
    },

    revalidate: (options?: RevalidateOptions) => revalidate(store, options?.keep),
    leaveFor: (url: string | URL) => leaveFor(store, url),
  };
}
