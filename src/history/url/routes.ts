import type { UntypedScreens } from '../../core/internal';
import type { Codec, ParamType, Route, Routes } from '../options';

/** Nothing stands for a route to every page. */
export type Table = Routes<UntypedScreens> | undefined;

/** Fixed text, or the name of a param that takes one segment (`:`) or all the rest (`*`). */
export type Segment = [kind: '' | ':' | '*', text: string];

export interface CompiledRoute extends Pick<
  Route<UntypedScreens>,
  'parent' | 'absolute' | 'fallthrough'
> {
  /** One for each path, and each choice of its optional segments. */
  patterns: Segment[][];
  /** The params that are in the URL. Without it all are, and each shows its own type. */
  types?: Map<string, ParamType>;
  /** Keeps an untyped nested route's params apart from its host's in the one query. */
  prefix: string;
  stacks?: Record<string, Table>;
}

export const own = <T>(record: Record<string, T> | undefined, key: string) =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

/** A Zod schema has `parse` too, but is asked as a schema. */
export const isCodec = (type: unknown): type is Codec =>
  ['parse', 'stringify'].every((key) => typeof Object(type)[key] === 'function');

export const segmentsOf = (path: string) => path.split('/').filter(Boolean);

/** The route of a screen, in the outermost stack or in the nested one called `id`. */
export function routeOf(table: Table, name: string, id?: string): CompiledRoute | undefined {
  const given = table ? own(table, name) : true;
  if (!given) return;
  const { path, params, parent, stacks, absolute, fallthrough } = (
    typeof given === 'string' || Array.isArray(given) ? { path: given } : given
  ) as Route<UntypedScreens>;

  const patterns = path
    ? [path].flat().flatMap((one) => expand(segmentsOf(one)))
    : [(id ? [id, name] : [name]).map((text): Segment => ['', text])];
  const types = new Map<string, ParamType>();
  for (const [kind, key] of patterns.flat()) if (kind) types.set(key, String);
  for (const [key, type] of Object.entries(params ?? {})) types.set(key, type!);

  // Of two patterns that look alike, only the first could ever be read back.
  const shapes = patterns.map((pattern) => pattern.map(([kind, text]) => kind || text).join('/'));
  return {
    patterns: patterns.filter((_, at) => shapes.indexOf(shapes[at]!) === at),
    types: path || params ? types : undefined,
    prefix: id ? `${id}.` : '',
    parent,
    stacks: table && ((stacks ?? {}) as Record<string, Table>),
    absolute: absolute && id !== undefined,
    fallthrough,
  };
}

/** Whether a URL may pass this to a screen, and is not just a tracker's addition. */
export function isPassable(key: string, value: unknown): boolean {
  // React copies props by assignment, which would make such an object their prototype.
  if (key === '__proto__') return typeof value !== 'object';
  return !/^(children|dangerouslySetInnerHTML|key|ref|utm_.*|(fb|g|ms)clk?id)$/.test(key);
}

function expand([first, ...others]: string[]): Segment[][] {
  if (!first) return [[]];
  const [, kind, text, optional] = /^([:*]?)(.*?)(\??)$/.exec(first)!;
  const tails = expand(others);
  const full = tails.map((tail) => [[kind, text] as Segment, ...tail]);
  return optional ? [...full, ...tails] : full;
}
