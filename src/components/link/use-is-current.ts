import { chainOf, findPlace, isInView, isSpecOf, isUncovered } from '../../core/internal';
import { positionOf, shallowEqual, stackAt, topsOf, type EntrySpec } from '../../core/internal';
import type { Scope } from '../../react/contexts';
import { useUpdates } from '../../react/subscriptions';

/** Whether a link's screen is in view, in whichever stack has it. */
export function useIsCurrent(scope: Scope, spec: EntrySpec | undefined): boolean {
  return useUpdates(
    spec && scope.store,
    () => !!spec && isShowing(scope, spec),
    () => !!spec && wasServed(scope, spec),
    true,
  );
}

function isShowing(scope: Scope, spec: EntrySpec): boolean {
  const place = findPlace(scope, spec.name);
  const store = place && stackAt(place);
  const screen = store && topsOf(store).find((each) => isSpecOf(each, spec));
  return !!screen && isInView(positionOf(store, screen), isUncovered);
}

/** A link may hydrate after the stack has moved on, so this goes by what a server is sure to have seen. */
function wasServed(scope: Scope, { name, params }: EntrySpec): boolean {
  const store = findPlace(scope, name)?.store;
  const { entries = [], pageCount = 0 } =
    chainOf(scope).find((each) => each.store === store)?.first ?? {};
  const top = entries[pageCount - 1];
  return !!top && top.name === name && shallowEqual(top.params, params ?? {});
}
