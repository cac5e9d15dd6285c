import type { UntypedScreens } from '../../core/internal';
import type { AnyHistoryOptions, Codec, ParamType, Route } from '../options';

/** One stack's routes. With no `routes`, every page gets `/<name>`. */
export type Table = Pick<AnyHistoryOptions, 'routes' | 'params'>;

/** Fixed text, or the name of a param that takes one segment (`:`) or all the rest (`*`). */
export type Segment = [kind: '' | ':' | '*', text: string];

export interface CompiledRoute extends Pick<
  Route<UntypedScreens>,
  'parent' | 'absolute' | 'fallthrough'
> {
  /** One for each path, and each choice of its optional segments. */
  patterns: Segment[][];
  /** The params that are in the URL. One with no type is a number or text, as it looks. */
  types: Map<string, ParamType | undefined>;
  /** It has no `path` and no `params` of its own: it is a `/<name>?…` address. */
  isDefault: boolean;
  /** Keeps a nested default route's params apart from its host's in the one query. */
  prefix: string;
  stacks?: Record<string, Table['routes']>;
}

export const own = <T>(record: Record<string, T> | undefined, key: string) =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

/** A Zod schema has `parse` too, but is asked as a schema. */
export const isCodec = (type: unknown): type is Codec =>
  ['parse', 'stringify'].every((key) => typeof Object(type)[key] === 'function');

export const segmentsOf = (path: string) => path.split('/').filter(Boolean);

/** The route of a screen, in the outermost stack or in the nested one called `id`. */
export function routeOf(table: Table, name: string, id?: string): CompiledRoute | undefined {
  const given = table.routes ? own(table.routes, name) : true;
  if (!given) return;
  const { path, params, parent, stacks, absolute, fallthrough } = (
    typeof given === 'string' || Array.isArray(given) ? { path: given } : given
  ) as Route<UntypedScreens>;

  const patterns = path
    ? [path].flat().flatMap((one) => expand(segmentsOf(one)))
    : [(id ? [id, name] : [name]).map((text): Segment => ['', text])];
  const isDefault = !path && !params;
  const types: CompiledRoute['types'] = new Map(isDefault ? [['id', undefined]] : []);
  for (const [kind, key] of patterns.flat()) if (kind) types.set(key, String);
  for (const [key, type] of Object.entries((isDefault ? table.params : params) ?? {}))
    types.set(key, type);

  // Of two patterns that look alike, only the first could ever be read back.
  const shapes = patterns.map((pattern) => pattern.map(([kind, text]) => kind || text).join('/'));
  return {
    patterns: patterns.filter((_, at) => shapes.indexOf(shapes[at]!) === at),
    types,
    isDefault,
    prefix: id && isDefault ? `${id}.` : '',
    parent,
    stacks: table.routes && ((stacks ?? {}) as CompiledRoute['stacks']),
    absolute: absolute && id !== undefined,
    fallthrough,
  };
}

/** The routes of the stack `id` in a route's screen. `undefined` means that its screens have no address. */
export function tableIn(
  table: Table,
  route: CompiledRoute | undefined,
  id: string,
): Table | undefined {
  const routes = own(route?.stacks, id);
  return routes || !table.routes ? { params: table.params, routes } : undefined;
}

function expand([first, ...others]: string[]): Segment[][] {
  if (!first) return [[]];
  const [, kind, text, optional] = /^([:*]?)(.*?)(\??)$/.exec(first)!;
  const tails = expand(others);
  const full = tails.map((tail) => [[kind, text] as Segment, ...tail]);
  return optional ? [...full, ...tails] : full;
}
