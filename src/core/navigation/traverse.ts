import { allowsBack } from '../screens/config';
import type { EntrySpec } from '../screens/entry-spec';
import type { EntrySnapshot, Snapshot, Store } from '../store/model';
import { notifyUpdate } from '../store/store';
import { snapshotOf, specsOf, stacksInView, stepsOf } from '../tree/snapshot';
import { lineageOf } from '../tree/tree';
import { keepValid } from './instance';
import { resetTo } from './reset';
import { popFrom } from './screen-actions';

// Back and Forward through a whole tree. Both return the stores that they asked to move, whose
// guards may take their time.

/** Back: pops all but the first `keep` steps. It never brings anything back. */
export function cutTo(root: Store, keep: number, instant?: boolean): Store[] {
  const asked: Store[] = [];
  const excess = () => stepsOf(snapshotOf(root)).slice(keep);
  if (excess().some(forbidsBack)) return asked;

  for (let steps = excess(); steps.length; steps = excess()) {
    // The outermost stack goes first, and takes what is nested in its entries with it.
    const { instance, waitingIn } = steps.reduce((a, b) => (depthOf(b) < depthOf(a) ? b : a));
    if (!instance) {
      waitingIn!.pop();
      continue;
    }
    asked.push(instance.store);
    popFrom(instance, { instant, retracts: true });
    // Whatever a listener has pushed in answer is no part of this move.
    if (!instance.gone || excess().length >= steps.length) break;
  }
  return asked;
}

/** Forward: pushes what `stored` has on top of the live entries, if it was built on them. */
export function extendTo(store: Store, stored: Snapshot, instant?: boolean): Store[] {
  const live = snapshotOf(store);
  // A stack whose first entries have yet to pass the guards has nothing to build on.
  if (store.opening || live.some(({ key }, at) => key !== (stored[at]?.key ?? key))) return [];
  const asked = [store];

  const top = stored[live.length - 1];
  if (top) {
    const { memory, stacks } = store.at(-1)!;
    memory.tab = top.tab ?? memory.tab;
    for (const [id, snapshot] of stacksInView(top)) {
      const nested = stacks.get(id);
      if (nested) asked.push(...extendTo(nested, snapshot, instant));
      else if (stepsOf(snapshot).length) (memory.nested ??= new Map()).set(id, specsOf(snapshot));
    }
    notifyUpdate(store);
  }

  const added = keepValid(store, specsOf(stored.slice(live.length)));
  if (added?.length) pushAll(store, added, instant);
  return asked;
}

/** Pushes several entries in one move. */
export function pushAll(store: Store, specs: EntrySpec[], instant?: boolean): void {
  resetTo(store, [...store.state.entries, ...specs], { action: 'push', instant });
}

function forbidsBack({ instance, options }: EntrySnapshot): boolean {
  return instance ? !allowsBack(instance.store.config, instance) : options.allowBack === false;
}

function depthOf({ instance }: EntrySnapshot): number {
  return instance ? lineageOf(instance.store).length : Infinity;
}
