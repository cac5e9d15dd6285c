import type { EntrySpec, Memory } from '../screens/entry-spec';
import type { EntrySnapshot, Instance, Snapshot, Store } from '../store/model';
import { instancesOf, isOpening } from '../store/store';
import { selectedTab } from './tabs';

const KEYS_PER_MS = 1000;
let lastKey = 0;

export const newKey = () => (lastKey = Math.max(lastKey + 1, Date.now() * KEYS_PER_MS));

/** Has a live entry stand for a stored one. With no key, it gets a new one. */
export function setKey(instance: Instance, key: number | undefined): void {
  instance.memory.key = key;
}

export function snapshotOf(store: Store): Snapshot {
  // First entries that guards are still asking about count, or a reload would seem to pop them.
  const opening = store.at(0) ? undefined : [...store.attempts].find(isOpening);

  return (opening?.request.created ?? instancesOf(store)).map((instance) => {
    const { entry, mapped, question, input, options, modal, memory, tabs, stacks } = instance;
    return {
      ...recall(memory, tabs, stacks),
      name: mapped && !question ? entry.name : undefined,
      params: input,
      options: { ...options, modal },
      instance,
    };
  });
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
  for (const [id, store] of mounted ?? []) stacks.set(id, snapshotOf(store));

  const age = (snapshot: Snapshot) => snapshot.at(-1)?.key ?? 0;
  return {
    key,
    tabs,
    tab: selectedTab({ tabs, memory }),
    values: memory.values,
    stacks: [...stacks].sort(([, a], [, b]) => age(a) - age(b)),
  };
}

/** The stacks nested in an entry, less the tabs that are hidden. */
export function stacksInView({ stacks, tabs, tab }: EntrySnapshot): EntrySnapshot['stacks'] {
  return stacks.filter(([id]) => id === tab || !tabs?.includes(id));
}

/**
 * What Back would take away, one by one from the end: all that shows but each stack's root page.
 * So the last step is the top of the innermost stack in view that has somewhere to go.
 */
export function stepsOf(snapshot: Snapshot): EntrySnapshot[] {
  return snapshot.flatMap((entry, at) => [
    ...(at || entry.options.modal ? [entry] : []),
    ...stacksInView(entry).flatMap(([, nested]) => stepsOf(nested)),
  ]);
}

/** The tree without the entries that have these keys. */
export function without(snapshot: Snapshot, dropped: Set<number>): Snapshot {
  return snapshot
    .filter(({ key }) => !dropped.has(key))
    .map((entry) => ({
      ...entry,
      stacks: entry.stacks.map(([id, nested]) => [id, without(nested, dropped)]),
    }));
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
