import { checkSpec, hasScreen, isModal, resolveDestination, warnOnce } from '../../core/internal';
import type { EntrySpec, ScreenConfig } from '../../core/internal';
import { misfit } from '../stored/serialize';
import { MAX_URL_CHARS } from './format';
import { matchPath, readParams, sameText, type Match } from './match';
import { own, routeOf, segmentsOf, type Table } from './routes';

/** A spec from a URL. It keeps its way into a nested stack, which `memory` forgets on mounting. */
export interface Link extends EntrySpec {
  inner?: [id: string, link: Link];
}

/** Ends a chain of parents that goes round in a circle. */
const MAX_PARENTS = 100;
/** Each may be a nested stack, and so a level of recursion. */
const MAX_SEGMENTS = 100;

/** The entries that a path and query stand for. Nothing, if they fit no route. */
export function followLink(
  table: Table,
  address: string,
  config: ScreenConfig,
  initial: EntrySpec[],
) {
  return explained(address, () => {
    const [, path, search] = /^([^?]*)(.*)/.exec(address)!;
    const segments = segmentsOf(path!);
    if (address.length > MAX_URL_CHARS || segments.length > MAX_SEGMENTS) {
      misfit(process.env.NODE_ENV !== 'production' && 'it is too long');
    }
    const match = matchPath(table, segments.map(decodeURIComponent));
    const spec = match && toLink(table, match, new URLSearchParams(search), new Set());
    if (!segments.length && (initial.length || !spec)) return atBase(initial, spec);
    if (!spec) misfit(process.env.NODE_ENV !== 'production' && 'no route fits it');
    return withParents(table, spec, config, initial);
  });
}

/** `base` alone shows `initial`, with the query's params if that screen's route is `/`. */
function atBase(initial: EntrySpec[], linked?: EntrySpec): EntrySpec[] {
  const top = initial.at(-1);
  if (!linked || linked.name !== top?.name || !Object.keys(linked.params!).length) return initial;
  return [...initial.slice(0, -1), { ...linked, params: { ...top!.params, ...linked.params } }];
}

function toLink(table: Table, match: Match, query: URLSearchParams, taken: Set<string>): Link {
  const [tab, nestedMatch] = match.inner ?? [];
  // It is resolved when that stack mounts, since its screens are unknown until then.
  const nested = nestedMatch && toLink(own(match.route.stacks, tab!), nestedMatch, query, taken);
  const link: Link = {
    name: match.name,
    params: readParams(match, query, taken),
    inner: nested && [tab!, nested],
    memory: { tab, nested: nested && new Map([[tab!, [nested]]]) },
    resolve: (config, initial) =>
      explained(match.name, () => withParents(table, link, config, initial)),
  };
  return link;
}

function withParents(
  table: Table,
  linked: EntrySpec,
  config: ScreenConfig,
  initial: EntrySpec[],
): EntrySpec[] {
  const wanted = linked.name as string;
  const name = hasScreen(config, wanted)
    ? wanted
    : Object.keys(config.screens ?? {}).find((known) => sameText(known, wanted));
  const check = (spec: EntrySpec) => checkSpec(config, spec);
  const isDialog = (spec: EntrySpec) => isModal(config, resolveDestination(config, spec));
  const specs = [check({ ...linked, name: name ?? wanted })];
  if (isDialog(specs[0]!) && !table)
    misfit(process.env.NODE_ENV !== 'production' && 'a dialog needs a route');

  for (let parent; specs.length < MAX_PARENTS && (parent = parentOf(table, specs[0]!));) {
    specs.unshift(parent);
  }
  specs[0] = check(specs[0]!);
  const pages = isDialog(specs[0]) ? initial.map(check).filter((spec) => !isDialog(spec)) : [];
  return [...pages, ...specs];
}

function parentOf(table: Table, { name, params = {} }: EntrySpec): EntrySpec | undefined {
  const parent = routeOf(table, name as string)?.parent;
  if (typeof parent !== 'string') return parent?.(params);
  const types = routeOf(table, parent)?.types;
  const shared = Object.entries(params).filter(([key]) => types?.has(key));
  return { name: parent, params: Object.fromEntries(shared) };
}

function explained(link: string, follow: () => EntrySpec[] | undefined): EntrySpec[] | undefined {
  try {
    return follow();
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') {
      const cause = (error as Error).message.replace('Stackway: ', '');
      warnOnce(`The link to "${link.slice(0, 200)}" opens nothing: ${cause}`);
    }
  }
}
