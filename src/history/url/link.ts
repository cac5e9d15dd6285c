import {
  checkSpec,
  findScreen,
  hasScreen,
  isModal,
  resolveDestination,
  warnOnce,
} from '../../core/internal';
import type { EntrySpec, Params, ScreenConfig } from '../../core/internal';
import { misfit } from '../misfit';
import { MAX_URL_CHARS } from './format';
import { matchPath, readParams, sameText, type Match } from './match';
import { segmentsOf, tableIn, type Table } from './routes';

/** What an address says of one stack, and of those nested in it. */
export interface Link {
  name: string;
  params: Params;
  /** What else is in a default route's query. */
  unlisted: Params;
  /** Its route has a `path` or `params` of its own. */
  isTyped: boolean;
  /** The routes of that stack. */
  table: Table;
  inner?: [id: string, link?: Link];
  /** What to try if the screen refuses the params, where the route has `fallthrough`. */
  otherwise?: () => Link | undefined;
}

/** Each may be a nested stack, and so a level of recursion. */
const MAX_SEGMENTS = 100;

/** Gives nothing where no route fits, and throws where one does but its params are invalid. */
export function readLink(table: Table, address: string): Link | undefined {
  const [, path, search] = /^([^?]*)(.*)/.exec(address)!;
  const segments = segmentsOf(path!);
  if (address.length > MAX_URL_CHARS || segments.length > MAX_SEGMENTS) {
    misfit(process.env.NODE_ENV !== 'production' && 'it is too long');
  }
  const query = new URLSearchParams(search);

  function first([match, ...others]: Match[]): Link | undefined {
    let blamed: Match | undefined;
    const taken = new Set<string>();
    function toLink(level: Match, routes: Table): Link {
      const [id, nested] = level.inner ?? [];
      const inner = nested && toLink(nested, tableIn(routes, level.route, id!)!);
      const read = readParams((blamed = level), query, taken);
      const otherwise = level.route.fallthrough ? () => first(others) : undefined;
      return {
        name: level.name,
        ...read,
        isTyped: !level.route.isDefault,
        table: routes,
        inner: level.inner && [id!, inner],
        otherwise,
      };
    }
    try {
      return match && toLink(match, table);
    } catch (error) {
      const next = blamed?.route.fallthrough && first(others);
      if (next) return next;
      throw error;
    }
  }
  return first(matchPath(table, segments.map(decodeURIComponent)));
}

export const isBase = (address: string) => !/^\/*[^/?]/.test(address);

/** A link's screen, whatever the case of its name, with params that have passed `validate`. */
export function checkLink(link: Link, config: ScreenConfig): EntrySpec {
  const { name, params, unlisted, isTyped, table } = link;
  const known = Object.keys(config.screens ?? {});
  const spelt =
    isTyped || hasScreen(config, name)
      ? name
      : (known.find((each) => sameText(each, name)) ?? name);
  const checkUnlisted = isTyped ? undefined : findScreen(config, spelt).checkUnlisted;
  const spec =
    (checkUnlisted?.(config, spelt, params, unlisted) as EntrySpec | undefined) ??
    checkSpec(config, { name: spelt, params });
  if (!table.routes && isDialog(config, spec)) {
    misfit(process.env.NODE_ENV !== 'production' && 'a dialog needs a route');
  }
  return spec;
}

export const isDialog = (config: ScreenConfig, spec: EntrySpec) =>
  isModal(config, resolveDestination(config, spec));

/** What `follow` gives, or nothing if it throws. Development says why, if it is given the `link`. */
export function explained<T>(link: string | false, follow: () => T): T | undefined {
  try {
    return follow();
  } catch (error) {
    if (process.env.NODE_ENV !== 'production' && link !== false) {
      const cause = String(Object(error).message).replace('Stackway: ', '');
      warnOnce(`The link to "${link.slice(0, 200)}" opens nothing: ${cause.slice(0, 600)}`);
    }
  }
}
