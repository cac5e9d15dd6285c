import {
  configAt,
  instancesOf,
  isModal,
  positionOf,
  reach,
  resolveDestination,
  selectedTab,
  snapshotOfEntry,
  stackAt,
  chainOf,
} from '../../core/internal';
import type {
  Entry,
  EntrySnapshot,
  EntrySpec,
  Hop,
  Instance,
  Params,
  Place,
  Snapshot,
  Store,
} from '../../core/internal';
import { own, routeOf, type Table } from './routes';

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
    if (instance && level.host === instance)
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

/** Where the routes put a name. Of several, it takes one whose screens are there, and their selected tab. */
export function placeInRoutes(root: Store, table: Table, name: string): Place | undefined {
  function waysIn(routes: Table, store?: Store): Hop[][] {
    const live = store ? instancesOf(store).reverse() : [];
    return Object.keys(routes ?? {}).flatMap((holder) => {
      const host = live.find(({ entry }) => entry.name === holder);
      return Object.entries(routeOf(routes, holder)?.stacks ?? {}).flatMap(([id, nested]) => {
        const hop = host ? { host, id } : { via: { name: holder }, id };
        const ways = own(nested, name)
          ? [[]]
          : waysIn(nested, stackAt({ store: root, way: [hop] }));
        return ways.map((way) => [hop, ...way]);
      });
    });
  }
  const distance = (way: Hop[]) =>
    way.reduce((sum, { host, id }) => sum + (!host ? 2 : Number(selectedTab(host) !== id)), 0);
  const [way] = waysIn(table, root).sort((a, b) => distance(a) - distance(b));
  return way && { store: root, way, reach };
}

function bare(name: unknown, params: Params = {}, modal?: boolean): EntrySnapshot {
  return { key: 0, name: name as string, params, options: { modal }, stacks: [] };
}

function holding(entry: EntrySnapshot, id: string, nested: Snapshot): EntrySnapshot {
  const tabs = entry.tabs?.includes(id) ? [id] : undefined;
  return { ...entry, tab: id, tabs, stacks: [[id, nested]] };
}
