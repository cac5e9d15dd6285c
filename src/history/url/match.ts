import { misfit } from '../misfit';
import { readParam } from './param-text';
import { routeOf, type CompiledRoute, type Segment, type Table } from './routes';

export interface Match {
  name: string;
  route: CompiledRoute;
  /** The segments that each path param took. */
  texts: Map<string, string[]>;
  /** The texts are those of an `absolute` route inside it, so the query comes before them. */
  isBorrowed?: boolean;
  /** A digit for each segment, greater where it is more specific. */
  rank: string;
  /** The nested stack that took the rest of the path, and its own match unless only it was named. */
  inner?: [id: string, match?: Match];
}

const RANKS = { '': 3, ':': 2, end: 1, '*': 0 };

export const sameText = (a = '', b = '') => a.toLowerCase() === b.toLowerCase();

/** The routes that take all the segments, the most specific first. Of equals, the first comes first. */
export function matchPath(table: Table, segments: string[]): Match[] {
  const matches = [...matchBelow(table, segments), ...matchAbsolute(table, segments)];
  return matches.sort((a, b) => (a.rank > b.rank ? -1 : Number(a.rank < b.rank)));
}

/** With `absolute`, the routes that have it, and otherwise those that follow their screen's path. */
function matchBelow(table: Table, segments: string[], id?: string, absolute = false): Match[] {
  const matches: Match[] = [];
  for (const name of table.routes
    ? Object.keys(table.routes)
    : segments.slice(id ? 1 : 0).slice(0, 1)) {
    const route = routeOf(table, name, id);
    if (!route || !!route.absolute !== absolute) continue;
    for (const pattern of route.patterns) {
      const head = take(pattern, segments);
      if (!head) continue;
      const [texts, rank, rest] = head;
      const outer = { name, route, texts };

      const stacks = route.stacks ?? (rest[0] ? { [rest[0]]: undefined } : {});
      for (const [nestedId, routes] of Object.entries(stacks)) {
        for (const match of matchBelow({ ...table, routes }, rest, nestedId)) {
          matches.push({ ...outer, rank: rank + match.rank, inner: [nestedId, match] });
        }
        if (routes && rest.length === 1 && sameText(rest[0], nestedId)) {
          matches.push({ ...outer, rank: rank + RANKS[''], inner: [nestedId] });
        }
      }
      if (!rest.length) matches.push({ ...outer, rank: rank + RANKS.end });
    }
  }
  return matches;
}

/** The nested routes, at any depth, whose paths stand alone. Their screens share their path params. */
function matchAbsolute(table: Table, segments: string[], id?: string): Match[] {
  return Object.keys(table.routes ?? {}).flatMap((name) => {
    const route = routeOf(table, name, id);
    return Object.entries(route?.stacks ?? {}).flatMap(([nestedId, routes = {}]) =>
      [
        ...matchBelow({ ...table, routes }, segments, nestedId, true),
        ...matchAbsolute({ ...table, routes }, segments, nestedId),
      ].map((match): Match => ({
        ...match,
        name,
        route: route!,
        isBorrowed: true,
        inner: [nestedId, match],
      })),
    );
  });
}

function take(pattern: Segment[], segments: string[]) {
  const texts: Match['texts'] = new Map();
  const rest = [...segments];
  for (const [kind, text] of pattern) {
    const taken = rest.splice(0, kind === '*' ? Infinity : 1);
    if (kind ? kind === ':' && !taken.length : !sameText(taken[0], text)) return;
    if (kind) texts.set(text, taken);
  }
  return [texts, pattern.map(([kind]) => RANKS[kind]).join(''), rest] as const;
}

/**
 * Throws where a param does not fit its type. `unlisted` is the rest of a default route's query, of
 * which the screen gets only what its `validate` lists. Fields that it reads are added to `taken`.
 */
export function readParams(match: Match, query: URLSearchParams, taken: Set<string>) {
  const { name, texts, isBorrowed } = match;
  const { types, isDefault, prefix } = match.route;
  const [params, unlisted] = [new Map<string, unknown>(), new Map<string, unknown>()];

  for (const [key, type] of types) {
    // A nested stack's route has had first pick of the query.
    if (isDefault && taken.has(prefix + key)) continue;
    const inPath = isBorrowed && query.has(key) ? undefined : texts.get(key);
    const found = inPath ?? query.getAll(prefix + key).slice(0, Array.isArray(type) ? Infinity : 1);
    taken.add(prefix + key);
    const value = inPath || found.length ? readParam(type, found, name) : undefined;
    if (inPath && value === null)
      misfit(process.env.NODE_ENV !== 'production' && `"${key}" is null`);
    if (value !== undefined) (type || Object(value) !== value ? params : unlisted).set(key, value);
  }

  for (const [field, text] of isDefault ? query : []) {
    if (taken.has(field) || !field.startsWith(prefix)) continue;
    taken.add(field);
    unlisted.set(field.slice(prefix.length), readParam(undefined, [text], name));
  }
  return { params: Object.fromEntries(params), unlisted: Object.fromEntries(unlisted) };
}
