import { isSpecOf } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import type { Place, Position, Request, Store } from '../store/model';
import type { Move } from '../store/stack';
import { whenAwake } from '../tree/lifetime';
import { placeFor } from '../tree/place';
import { chainOf, positionOf } from '../tree/tree';
import { forLeg, takeOut } from './clear-way';
import { moveWhen } from './move';
import { add, type Adding } from './within';

/** Opens a screen wherever it belongs. Across stacks, `request.leaving` goes once the guards agree. */
export function openAt(caller: Position, place: Place, spec: EntrySpec, request: Adding): Move {
  const { leaving, reach = place.reach } = request;
  if (reach) return reach.open(place, spec, request);

  const { store, instance } = chainOf(caller).find((level) => level.store === place.store)!;
  const arrive = ({ options, created }: Request) =>
    !leaving || takeOut(leaving, { options, answer: [leaving, created[0]!.reply.move!.result] });
  return add(store, spec, { ...request, arrive }, instance);
}

/** Follows a guard's redirect out of its stack. A first render must move nothing, so that waits. */
export function redirect(store: Store, spec: EntrySpec, request: Partial<Request>): Move {
  const { action, instant, closesDialogs, reach } = request;
  const leaving = request.leaving ?? (action === 'replace' ? store.at(-1) : undefined);
  return moveWhen(
    (go) => (action === 'initial' ? whenAwake(store, go) : go()),
    () => {
      const caller = positionOf(store);
      const place = placeFor(caller, spec.name);
      const detour = {
        action: 'push',
        isDetour: true,
        instant,
        leaving,
        closesDialogs,
        reach,
      } as const;
      const isShowing = !place.reach && isSpecOf(place.store.at(-1), spec);
      const options = { ...forLeg(request.options), ...spec.options };
      return !isShowing && openAt(caller, place, { ...spec, options }, detour);
    },
  );
}
