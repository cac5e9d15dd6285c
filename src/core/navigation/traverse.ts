import { allowsBack } from '../screens/config';
import type { EntrySpec } from '../screens/entry-spec';
import type { Instance, Store } from '../store/model';
import { notifyUpdate } from '../store/store';
import { noteCall } from '../tree/calls';
import type { EntrySnapshot, Snapshot } from '../tree/snapshot';
import { snapshotOf, specsOf } from '../tree/snapshot';
import { stepsOf, without, type Step } from '../tree/steps';
import { lineageOf } from '../tree/tree';
import { keepValid } from './instance';
import { resetTo } from './reset';
import { restoreParams } from './screen-actions';
import { popFrom } from './within';

// Back and Forward through a whole tree. Both return the stores that they asked to move, whose
// guards may take their time.

/** Back: takes away all but the first `keep` steps. It never brings an entry back. */
export function cutTo(root: Store, keep: number, instant?: boolean): Store[] {
  const asked: Store[] = [];
  const excess = () => stepsOf(snapshotOf(root)).slice(keep);
  const entriesAmong = (steps: Step[]) =>
    steps.flatMap(({ key, entry }) => (key === entry.key ? entry : []));
  noteCall(root);
  if (entriesAmong(excess()).some(forbidsBack)) return asked;

  for (let steps = excess(); steps.length; steps = excess()) {
    const entries = entriesAmong(steps);
    // The outermost stack goes first, and takes what is nested in its entries with it.
    const first = entries[0] && entries.reduce((a, b) => (depthOf(b) < depthOf(a) ? b : a));
    if (first?.instance) {
      asked.push(first.instance.store);
      popFrom(first.instance, { instant, retracts: true, goesBack: true });
      if (!first.instance.gone) break;
    } else if (first) {
      first.waitingIn!.pop();
    } else {
      undo(steps.at(-1)!.entry, new Set(steps.map(({ key }) => key)));
    }
    // Whatever a listener has pushed in answer is no part of this move.
    if (excess().length >= steps.length) break;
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
  live.slice(0, -1).forEach(({ instance }, at) => {
    if (stored[at]?.paramsSteps?.at(-1)?.beside) addSteps(instance!, stored[at]);
  });
  if (top) {
    const instance = store.at(-1)!;
    const { memory, stacks } = instance;
    addSteps(instance, top);
    const trail = [top.tab, ...(top.tabSteps ?? []).map(({ tab }) => tab)];
    for (const [id, snapshot] of top.stacks) {
      if (top.tabs?.includes(id) && !trail.includes(id)) continue;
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

/** Forward only adds. Params that could not be stored are still there. */
function addSteps(instance: Instance, stored: EntrySnapshot) {
  const { memory, input } = instance;
  const kept = memory.paramsSteps ?? [];
  const isAhead = kept.every(({ key }, at) => key === stored.paramsSteps?.[at]?.key);
  const more = (isAhead && stored.paramsSteps?.slice(kept.length)) || [];
  const paramsSteps = [
    ...kept,
    ...more.map((step) => ({ ...step, params: { ...input, ...step.params } })),
  ];
  setSteps(instance, { ...stored, params: { ...input, ...stored.params }, paramsSteps });
}

/** Pushes several entries in one move. */
export function pushAll(store: Store, specs: EntrySpec[], instant?: boolean): void {
  resetTo(store, [...store.state.entries, ...specs], { action: 'push', instant });
}

/** Takes an entry back to before those of its params steps and tab steps that have these keys. */
function undo(entry: EntrySnapshot, keys: Set<number>) {
  const { instance, waitingIn, key } = entry;
  const before = without([entry], keys)[0]!;
  if (instance) {
    setSteps(instance, before);
    return notifyUpdate(instance.store);
  }
  const { params, paramsSteps, tab, tabSteps } = before;
  const spec = waitingIn!.find(({ memory }) => memory!.key === key)!;
  Object.assign(spec, { params, memory: { ...spec.memory, paramsSteps, tab, tabSteps } });
}

function setSteps(instance: Instance, { params, paramsSteps, tab, tabSteps }: EntrySnapshot) {
  const { memory } = instance;
  const changesStep = paramsSteps?.at(-1)?.key !== memory.paramsSteps?.at(-1)?.key;
  Object.assign(memory, { paramsSteps, tab: tab ?? memory.tab, tabSteps });
  if (changesStep) restoreParams(instance, params);
}

function forbidsBack({ instance, options }: EntrySnapshot): boolean {
  return instance ? !allowsBack(instance.store.config, instance) : options.allowBack === false;
}

function depthOf({ instance }: EntrySnapshot): number {
  return instance ? lineageOf(instance.store).length : Infinity;
}
