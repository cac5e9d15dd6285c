import type { Params } from '../../core/internal';
import { misfit } from '../stored/serialize';
import { readParam } from './param-text';
import { isPassable, routeOf, type CompiledRoute, type Segment, type Table } from './routes';

export interface Match {
  name: string;
  route: CompiledRoute;
  /** The segments that each path param took. */
  texts: Map<string, string[]>;
  /** A digit for each segment, greater where it is more specific. */
  rank: string;
  /** The nested stack that took the rest of the path, and its own match unless only it was named. */
  inner?: [id: string, match?: Match];
}

const RANKS = { '': 3, ':': 2, end: 1, '*': 0 };

export const sameText = (a = '', b = '') => a.toLowerCase() === b.toLowerCase();

/** The most specific route that takes all the segments. Of equals, the first. */
export function matchPath(table: Table, segments: string[], id?: string): Match | undefined {
  let best: Match | undefined;
  const offer = (match: Match) => {
    if (!best || match.rank > best.rank) best = match;
  };

  for (const name of table ? Object.keys(table) : segments.slice(id ? 1 : 0).slice(0, 1)) {
    const route = routeOf(table, name, id);
    for (const pattern of route?.patterns ?? []) {
      const head = take(pattern, segments);
      if (!head) continue;
      const [texts, rank, rest] = head;
      const outer = { name, route: route!, texts };

      const stacks = route!.stacks ?? (rest[0] ? { [rest[0]]: undefined } : {});
      for (const [nestedId, routes] of Object.entries(stacks)) {
        const match = matchPath(routes, rest, nestedId);
        if (match) offer({ ...outer, rank: rank + match.rank, inner: [nestedId, match] });
        if (routes && rest.length === 1 && sameText(rest[0], nestedId)) {
          offer({ ...outer, rank: rank + RANKS[''], inner: [nestedId] });
        }
      }
      if (!rest.length) offer({ ...outer, rank: rank + RANKS.end });
    }
  }
  return best;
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

/** Throws where a param does not fit its type. Fields that it reads are added to `taken`. */
export function readParams(match: Match, query: URLSearchParams, taken: Set<string>): Params {
  const { name, texts } = match;
  const { types, prefix } = match.route;
  const params = new Map<string, unknown>();

  for (const [key, type] of types ?? []) {
    const inPath = texts.get(key);
    const found = inPath ?? query.getAll(key).slice(0, Array.isArray(type) ? Infinity : 1);
    taken.add(key);
    const value = inPath || found.length ? readParam(type, found, name) : undefined;
    if (inPath && value === null)
      misfit(process.env.NODE_ENV !== 'production' && `"${key}" is null`);
    if (value !== undefined) params.set(key, value);
  }

  for (const [field, text] of types ? [] : query) {
    if (taken.has(field) || !field.startsWith(prefix)) continue;
    taken.add(field);
    const key = field.slice(prefix.length);
    const value = readParam(undefined, [text], name);
    if (isPassable(key, value)) params.set(key, value);
  }
  return Object.fromEntries(params);
}
