import type { EntrySpec, Memory } from '../screens/entry-spec';
import type { EntrySnapshot, Instance, Snapshot, Store } from '../store/model';
import { instancesOf, isOpening, isShut } from '../store/store';
import { newKey } from './keys';
import { selectedTab } from './tabs';

export function snapshotOf(store: Store): Snapshot {
  // First entries that guards are still asking about count, or a reload would seem to pop them.
  const opening = store.at(0) ? undefined : [...store.attempts].find(isOpening);

  return (opening?.request.created ?? instancesOf(store)).map(snapshotOfEntry);
}

export function snapshotOfEntry(instance: Instance): EntrySnapshot {
  const { entry, mapped, question, input, options, memory, tabs, stacks } = instance;
  // While guards are asking about it, it has only its call's word.
  const { modal = options.modal } = instance;
  return {
    ...recall(memory, tabs, stacks),
    name: mapped && !question ? entry.name : undefined,
    params: input,
    options: { ...options, modal },
    instance,
  };
}

function snapshotOfWaiting(specs: EntrySpec[]): Snapshot {
  return specs.map(({ name, params = {}, options = {}, memory }, at) => {
    // The spec may be the app's own object, so its key goes on a copy.
    if (!memory) specs[at] = { ...specs[at]!, memory: (memory = {}) };
    const known = typeof name === 'string' ? name : undefined;
    return { ...recall(memory), name: known, params, options, waitingIn: specs };
  });
}

function recall(memory: Memory, tabs = memory.tabs, mounted?: Map<string, Store>) {
  const key = (memory.key ??= newKey());
  const stacks = new Map<string, Snapshot>();
  for (const [id, specs] of memory.nested ?? []) stacks.set(id, snapshotOfWaiting(specs));
  // One that guards have emptied is left out, so that after a reload it asks for its `initial`.
  for (const [id, store] of mounted ?? []) if (!isShut(store)) stacks.set(id, snapshotOf(store));

  const age = (snapshot: Snapshot) => snapshot.at(-1)?.key ?? 0;
  return {
    key,
    tabs,
    tab: selectedTab({ tabs, memory }),
    layer: memory.layer,
    values: memory.values,
    paramsSteps: memory.paramsSteps,
    tabSteps: memory.tabSteps,
    stacks: [...stacks].sort(([, a], [, b]) => age(a) - age(b)),
  };
}

/** The stacks nested in an entry, less the tabs that are hidden. */
export function stacksInView({ stacks, tabs, tab }: EntrySnapshot): EntrySnapshot['stacks'] {
  return stacks.filter(([id]) => id === tab || !tabs?.includes(id));
}

/** What makes a stored tree again. A root that is in no map can only come from `initial`. */
export function specsOf(snapshot: Snapshot, initial: EntrySpec[] = []): EntrySpec[] {
  return snapshot.flatMap(({ name, params, options, stacks, ...memory }, at) => {
    const nested = new Map(
      stacks.flatMap(([id, inner]) =>
        inner[0] && !inner[0].name ? [] : [[id, specsOf(inner)] as const],
      ),
    );
    const spec = name ? { name, params, options } : !at && !options.modal && initial[0];
    return spec ? { ...spec, memory: { ...memory, nested } } : [];
  });
}
