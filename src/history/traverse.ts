import { optionOf, resetTo, takeOff, vet, type Store } from '../core/internal';
import { framesOf, seedsOf, shownStacks, stepsOf, type Frame } from './frames';

// Both return the stores that they asked to move, whose guards may take their time.

/** Back: pops all but the first `keep` steps. It never brings anything back. */
export function cutTo(root: Store, keep: number, instant?: boolean): Store[] {
  const asked: Store[] = [];
  const excess = () => stepsOf(framesOf(root)).slice(keep);
  const isFinal = ({ live, options }: Frame) =>
    (live ? optionOf(live[0].config, live[1], 'allowBack') : options.allowBack) === false;
  if (excess().some(isFinal)) return asked;

  for (let steps = excess(); steps.length; steps = excess()) {
    // The outermost stack goes first, and takes what is nested in its entries with it.
    const { live, waiting, key } = steps.reduce((a, b) => (depthOf(b) < depthOf(a) ? b : a));
    if (waiting) {
      waiting.splice(waiting.findIndex(({ memory }) => memory!.key === key));
      continue;
    }
    const [store, instance] = live!;
    const { entries } = store.state;
    const count = entries.length - entries.indexOf(instance.entry);
    asked.push(store);
    takeOff(store, 'pop', { type: 'pop', count }, { instant, retracts: true });
    // Whatever a listener has pushed in answer is no part of this move.
    if (!instance.gone || excess().length >= steps.length) break;
  }
  return asked;
}

function depthOf({ live }: Frame): number {
  let depth = live ? 0 : Infinity;
  for (let host = live?.[0].host; host; host = host.store.host) depth++;
  return depth;
}

/** Forward: pushes what `stored` has on top of the live entries, if it was built on them. */
export function extendTo(store: Store, stored: Frame[], instant?: boolean): Store[] {
  const live = framesOf(store);
  if (live.some(({ key }, at) => key !== (stored[at]?.key ?? key))) return [];
  const asked = [store];

  const top = stored[live.length - 1];
  if (top) {
    const instance = store.at(-1)!;
    const { memory } = instance;
    memory.tab = top.tab ?? memory.tab;
    for (const [id, frames] of shownStacks(top)) {
      const nested = store.nested.get(instance)?.get(id);
      if (nested) asked.push(...extendTo(nested, frames, instant));
      else if (stepsOf(frames).length) (memory.seeds ??= new Map()).set(id, seedsOf(frames));
    }
    store.touch();
  }

  const added = vet(store, seedsOf(stored.slice(live.length)));
  if (added?.length)
    resetTo(store, [...store.state.entries, ...added], { action: 'push', instant });
  return asked;
}
