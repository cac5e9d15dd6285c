import { findLast, reach, selectedTab } from '../../core/internal';
import type { Hop, Place, Store } from '../../core/internal';
import { partOf } from './format';
import { own, routeOf, type Table } from './routes';

/** Where the routes put a name. Of several ways there, it takes the one that changes least. */
export function placeInRoutes(root: Store, table: Table, name: string): Place | undefined {
  function waysIn(routes: Table['routes'], store?: Store): Hop[][] {
    return Object.keys(routes ?? {}).flatMap((holder) => {
      const stacks = Object.entries(routeOf({ routes }, holder)?.stacks ?? {});
      const host = store && stacks[0] && findLast(store, ({ entry }) => entry.name === holder);
      return stacks.flatMap(([id, nested]) => {
        // A screen whose path needs params can't be opened by a name that is inside it.
        if (!host && !partOf({ routes }, holder, {})) return [];
        const hop = host ? { host, id } : { via: { name: holder }, id };
        const ways = own(nested, name) ? [[]] : waysIn(nested, host?.stacks.get(id));
        return ways.map((way) => [hop, ...way]);
      });
    });
  }
  const distance = (way: Hop[]) =>
    way.reduce((sum, { host, id }) => sum + (host ? Number(selectedTab(host) !== id) : 2), 0);
  const [way] = waysIn(table.routes, root).sort((a, b) => distance(a) - distance(b));
  return way && { store: root, way, reach };
}
