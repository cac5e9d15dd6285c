import { andThen } from '../promises';
import { checkSpec } from '../screens/destination';
import { toSpecs, type EntrySpec } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { Position, Store } from '../store/model';
import type { Move } from '../store/stack';
import { whenMounted } from '../tree/lifetime';
import { findStack, ownerOf } from '../tree/place';
import { selectTab, type StackRef } from '../tree/tabs';
import { positionOf, stacksAround } from '../tree/tree';
import { forLeg, uncover } from './clear-way';
import { refuseOuterScreen } from './instance';
import { moveAfter, moveWhen, stay } from './move';
import { add } from './within';

/**
 * Brings the stack `id` into view and navigates in it. It awaits only guards and mounting, so where
 * there are neither, all is done in this tick.
 */
export function openIn(
  caller: Position,
  id: string,
  name: string,
  params?: Params,
  { via, ...options }: AnyOptions & { via?: unknown } = {},
): Move {
  const action = 'navigate';

  function openAt(ref: StackRef): Move {
    const given: EntrySpec = { name, params, options, caller };
    const { host } = ref;
    const stackNow = () => (host ? host.stacks.get(id) : (ref as Store));
    const stack = stackNow();
    // A mistake throws here, before anything has moved.
    if (process.env.NODE_ENV !== 'production' && stack) refuseOuterScreen(stack, name);
    const spec = stack ? checkSpec(stack.config, given) : given;

    const guarded = host?.tabSet?.findGuarded(id);
    if (guarded) return reporting(() => guarded.reach!.open(guarded, spec, { action }));

    const position = host ? positionOf(host.store, host) : positionOf(stack!);
    const shown = andThen(uncover(position, { options }), (isClear) => {
      if (!isClear) return;
      [...stacksAround(position.store), ref].forEach(selectTab);
      return stackNow() ?? whenMounted(host!, id);
    });
    return moveAfter(shown, (store) =>
      store ? add(store, spec, { action }) : stay(caller.store, 'refused'),
    );
  }

  if (!via) return openAt(findStack(caller, id));

  // `via` is a screen of the nearest stack that has it. A guard may delay, refuse or redirect it.
  const [holder] = toSpecs(via) as [EntrySpec & { name: string }];
  const store = ownerOf(stacksAround(caller.store), holder.name) ?? caller.store;
  const move = add(store, { ...holder, options: forLeg(options) }, { action });
  function arrival() {
    const top = store.at(-1);
    if (top?.entry.id === move.id && top.entry.name === holder.name) return top;
  }
  return moveAfter(arrival() ?? move.finished.then(arrival), (host) =>
    host ? reporting(() => openAt({ host, id })) : stay(store, 'refused'),
  );
}

/** A mistake about a stack that may have yet to mount is reported, and not thrown. */
const reporting = (make: () => Move) => moveWhen((go) => go(), make);
