import { pick, stacksInView, warnOnce, type Params, type Snapshot } from '../../core/internal';
import { quietly } from '../misfit';
import { secretParams } from '../stored/secret-params';
import { warnOfMisfit } from './check-routes';
import { writeParam } from './param-text';
import { own, routeOf, tableIn, type CompiledRoute, type Table } from './routes';

/** Servers and proxies commonly refuse a request line of more than 8 kB. */
export const MAX_URL_CHARS = 8000;

/** `own` is set for an `absolute` route: the params that its path carries. */
type Address = [segments: string[], query: string[][], own?: Params];

/**
 * The path and query of the highest entry that has a route, or `''`. With `exact`, only the
 * innermost top entry will do.
 */
export function formatAddress(table: Table, snapshot: Snapshot, exact?: boolean): string {
  const address = addressIn(table, snapshot, exact);
  return address ? print(address) : '';
}

function addressIn(table: Table, snapshot: Snapshot, exact?: boolean, id?: string): Address | void {
  for (const entry of [...snapshot].reverse()) {
    const { name, params, options, tab, tabs } = entry;
    const route = name && (table.routes || !options.modal) && routeOf(table, name, id);
    if (process.env.NODE_ENV !== 'production' && route) warnOfMisfit(route, name, params);
    const outer = route && quietly(() => fill(route, params));
    if (!outer) continue;

    const { stacks } = route;
    let inner: Address | void = tabs && own(stacks, tab!) ? [[tab!], []] : undefined;
    for (const [nestedId, nested] of stacksInView(entry)) {
      const nestedTable = tableIn(table, route, nestedId);
      const found = nestedTable && addressIn(nestedTable, nested, exact, nestedId);
      if (found) inner = found;
      else if (exact) return;
    }
    const address = joined(route, params, outer, inner);
    if (print(address).length <= MAX_URL_CHARS) return address;
    if (process.env.NODE_ENV !== 'production') {
      warnOnce(
        `The URL of "${name}" is over 8,000 characters, so it keeps the address beneath it. Give it a route that lists only its small params.`,
      );
    }
  }
}

/** Beneath an `absolute` route a screen has no path, so its params go in the query, unless shared. */
function joined(
  route: CompiledRoute,
  params: Params,
  outer: Address,
  inner: Address | void,
): Address {
  const [segments = [], query = [], carried] = inner ?? [];
  if (!carried) return [outer[0].concat(segments), outer[1].concat(query), outer[2]];
  const left = pick(params, (value, key) => own(carried, key) !== value);
  const [, before] = fill({ ...route, patterns: [[]] }, left)!;
  return [segments, before.concat(query), carried];
}

/** What one screen adds to an address. Two that add the same are one screen to a link. */
export function partOf(
  table: Table,
  name: string,
  params: Params,
  id?: string,
): string | undefined {
  const route = routeOf(table, name, id);
  const part = route && quietly(() => fill(route, params));
  return part && print([part[0], part[1].sort(([a], [b]) => a!.localeCompare(b!))]);
}

/** Whether a screen has an address that carries all of its params. */
export function carriesAll(table: Table, name: string, params: Params, id?: string): boolean {
  return !!partOf(table, name, params, id) && !hasOthers(routeOf(table, name, id)!, params);
}

function hasOthers({ types }: CompiledRoute, params: Params): boolean {
  return Object.entries(params).some(
    ([key, value]) =>
      value !== undefined && !types.get(key) && (!types.has(key) || Object(value) === value),
  );
}

function fill(route: CompiledRoute, params: Params): Address | undefined {
  const { patterns, types, isDefault, prefix, absolute } = route;
  // An address ends up in server logs and Referer headers, so it holds only what the app has listed.
  if (isDefault && hasOthers(route, params)) return;
  if (secretParams(params).some((key) => types.has(key))) return;
  const pattern = patterns.find((segments) =>
    segments.every(([kind, key]) => kind !== ':' || (own(params, key) ?? null) !== null),
  );
  if (!pattern) return;

  const left = new Map(Object.entries(params).filter(([, value]) => value !== undefined));
  const segments = pattern.flatMap(([kind, key]) => {
    if (!kind) return key;
    const value = left.get(key);
    return left.delete(key) ? writeParam(types.get(key), value, kind) : [];
  });
  const query = [...left].flatMap(([key, value]) => {
    const texts = types.has(key) && quietly(() => writeParam(types.get(key), value));
    return texts ? texts.map((text) => [prefix + key, text]) : [];
  });
  return [segments, query, absolute ? pick(params, (_, key) => !left.has(key)) : undefined];
}

function print([segments, query]: Address): string {
  const search = `${new URLSearchParams(query)}`;
  return `/${segments.map(encodeSegment).join('/')}${search && '?'}${search}`;
}

/** A segment may hold `$ & + , : ; = @` as they are. */
function encodeSegment(text: string): string {
  return encodeURIComponent(text).replace(/%(2[46BC]|3[ABD]|40)/g, decodeURIComponent);
}
