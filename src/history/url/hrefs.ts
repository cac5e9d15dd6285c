import {
  chainOf,
  configAt,
  instancesOf,
  isModal,
  positionOf,
  resolveDestination,
  snapshotOfEntry,
} from '../../core/internal';
import type {
  Entry,
  EntrySnapshot,
  EntrySpec,
  Instance,
  Params,
  Place,
  Snapshot,
  Store,
} from '../../core/internal';

// Trees that do not exist yet, for the addresses that they would have. `root` has the history.

/** The tree with a stack in view, and these entries on it. */
export function showing(
  root: Store,
  store: Store,
  entries: readonly Entry[],
  created: Instance[] = [],
): Snapshot {
  const added = new Map(created.map((instance) => [instance.entry.id, instance]));
  let snapshot = entries.map(({ id }) =>
    snapshotOfEntry(store.instances.get(id) ?? added.get(id)!),
  );
  for (const { store: level } of chainOf(positionOf(store))) {
    if (level === root) break;
    const { store: outer, instance } = level.parent!;
    const live = instancesOf(outer);
    const nested = snapshot;
    snapshot = live.slice(0, instance && live.indexOf(instance) + 1).map(snapshotOfEntry);
    // A stack with no id has no address, and keeps its screen's.
    if (!instance || level.host !== instance) continue;
    snapshot.push(holding(snapshot.pop() ?? snapshotOfEntry(instance), level.id!, nested));
  }
  return snapshot;
}

/** A tree of one branch, from the root to a screen at a place. Nothing, where a stack has no id. */
export function branchTo(root: Store, place: Place, spec: EntrySpec): Snapshot | undefined {
  const config = configAt(place);
  const screen = config && resolveDestination(config, spec);
  if (screen && !screen.mapped) return;
  let entry = bare(screen?.entry.name ?? spec.name, spec.params, screen && isModal(config, screen));

  const hops = [...place.way];
  for (let { store } = place; store !== root; store = store.host.store) {
    if (!store.host) return;
    hops.unshift({ host: store.host, id: store.id! });
  }
  for (const { host, via, id } of hops.reverse()) {
    if (host && !host.mapped) return;
    const outer = host
      ? bare(host.entry.name, host.input, host.modal)
      : bare(via!.name, via!.params);
    entry = holding(outer, id, [entry]);
  }
  return [entry];
}

function bare(name: unknown, params: Params = {}, modal?: boolean): EntrySnapshot {
  return { key: 0, name: name as string, params, options: { modal }, stacks: [] };
}

function holding(entry: EntrySnapshot, id: string, nested: Snapshot): EntrySnapshot {
  const tabs = entry.tabs?.includes(id) ? [id] : undefined;
  return { ...entry, tab: id, tabs, stacks: [[id, nested]] };
}
