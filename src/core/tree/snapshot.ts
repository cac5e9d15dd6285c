import type { EntrySpec, Memory } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Params } from '../state/entry';
import type { Instance, Store } from '../store/model';
import { instancesOf, isOpening, isShut } from '../store/store';
import { newKey } from './keys';
import { selectedTab } from './tabs';

/** An entry and the stacks nested in it, mounted or not, as they stand at one moment. */
export interface EntrySnapshot extends Pick<
  Memory,
  'layer' | 'paramsSteps' | 'tabSteps' | 'gaps' | 'origin'
> {
  /** Unique across page loads, and greater for a later entry. */
  key: number;
  /** Absent where the entry can't be brought back: a guard's question, a component in no map. */
  name?: string;
  params: Params;
  options: AnyOptions;
  values?: Map<string, unknown>;
  tab?: string;
  tabs?: string[];
  /** The one that was pushed to last comes last. */
  stacks: [id: string, snapshot: Snapshot][];
  /** Absent for an entry that was read from storage, or whose stack has yet to mount. */
  instance?: Instance;
  /** For an entry of a nested stack that has yet to mount: the list that it waits in. */
  waitingIn?: EntrySpec[];
}

/** A stack's entries, bottom to top, and so the whole tree beneath it. */
export type Snapshot = EntrySnapshot[];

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
    gaps: memory.gaps,
    origin: memory.origin,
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
