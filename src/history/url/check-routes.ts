import { fail, findScreen, warnOnce, type Config, type Params } from '../../core/internal';
import type { AnyHistoryOptions } from '../options';
import { isCodec, own, routeOf, type CompiledRoute, type Table } from './routes';

const RESERVED = ['children', 'dangerouslySetInnerHTML', 'key', 'ref'];
/** What other routers allow in and around a param. */
const FOREIGN_NAME = /[.:*+?#()[\]{}|\\]/;
const FOREIGN_TEXT = /\W:\w|[*?#]|^[[{$].*\w/;

/** For development only: throws for a mistake in the options. */
export function checkOptions(options: AnyHistoryOptions, config: Config): void {
  const { routes, params = {}, notFound, mode } = options;
  if (mode && !['path', 'hash', 'state'].includes(mode)) {
    fail('invalid-option', `Unknown mode "${mode}". Use 'path', 'hash' or 'state'.`);
  }
  if (notFound) findScreen(config, notFound);
  for (const [key, type] of Object.entries(params)) {
    checkParam(key, type, (why) => fail('invalid-option', `Bad \`params\`: ${why}`));
  }
  checkRoutes({ routes }, config);
  warnOfTwins({ routes });
}

function checkRoutes(table: Table, config?: Config) {
  for (const name of Object.keys(table.routes ?? {})) {
    const route = routeOf(table, name);
    if (!route) continue;
    const refuse = (why: string) => fail('invalid-route', `Bad route for "${name}": ${why}`);
    if (config) findScreen(config, name);
    if (config && typeof route.parent === 'string') findScreen(config, route.parent);

    if (route.patterns.some((pattern) => pattern.slice(0, -1).some(([kind]) => kind === '*'))) {
      refuse('a `*rest` segment takes all that follows. Put it last.');
    }
    const declared = (Object(own(table.routes, name)) as { params?: Params }).params;
    for (const [kind, text] of route.patterns.flat()) {
      if (kind && FOREIGN_NAME.test(text) && !own(declared, text)) {
        refuse(
          `"${kind}${text}" is no param. A param takes a whole segment, and has no pattern: write \`:id\`, and check or split it in \`params\`.`,
        );
      }
      if (!kind && FOREIGN_TEXT.test(text)) {
        warnOnce(
          `"${text}" in the path of "${name}" is fixed text. A param is a whole segment, such as \`:id\`, and the query's go in \`params\`.`,
        );
      }
    }
    for (const [key, type] of route.isDefault ? [] : route.types) {
      if (!key) refuse('a `:` or `*` segment has no name. Write it like `:id` or `*rest`.');
      checkParam(key, type, refuse);
    }

    const ancestors = [name];
    for (let { parent } = route; typeof parent === 'string';) {
      if (ancestors.includes(parent)) {
        refuse(
          `its parents go round in a circle (${[...ancestors, parent].join(', ')}). End the chain.`,
        );
      }
      ancestors.push(parent);
      parent = routeOf(table, parent)?.parent;
    }
    for (const routes of Object.values(route.stacks ?? {})) checkRoutes({ routes });
  }
}

function checkParam(key: string, type: unknown, refuse: (why: string) => never) {
  if (RESERVED.includes(key)) refuse(`a URL can't pass "${key}". Rename the param.`);
  const scalar: unknown = Array.isArray(type) ? type[0] : type;
  const isScalar = [String, Number, Boolean, Date].some((known) => known === scalar);
  if (!isScalar && !isCodec(type) && !('~standard' in Object(type))) {
    refuse(
      `"${key}" has no type. Use String, Number, Boolean, Date, [one of those] or a schema. For a form of your own, use { parse, stringify }.`,
    );
  }
}

/** Of two routes that take the same paths, one can never be reached. A screen may share its host's. */
function warnOfTwins(routes: Table) {
  const taken = new Map<string, string[]>();

  function visit(table: Table, before: string[], hosts: string[], id?: string) {
    for (const name of Object.keys(table.routes ?? {})) {
      const route = routeOf(table, name, id);
      const way = [...hosts, id ? `${id}/${name}` : name];
      for (const pattern of route?.patterns ?? []) {
        const part = pattern.map(([kind, text]) => kind || text.toLowerCase());
        const shape = route!.absolute ? part : [...before, ...part];
        const path = `/${shape.join('/')}`;
        const first = taken.get(path);
        if (first?.some((step, at) => step !== way[at])) {
          warnOnce(
            `"${first.at(-1)}" and "${way.at(-1)}" both have a path like "${path}", so a link opens only the first. Change one, or give the first \`fallthrough\`.`,
          );
        } else if (route!.fallthrough) taken.delete(path);
        else taken.set(path, way);
        for (const [inner, nested] of Object.entries(route!.stacks ?? {})) {
          visit({ routes: nested }, shape, way, inner);
        }
      }
    }
  }
  visit(routes, [], []);
}

/** For development only: warns of params that would not come back from their route's URL. */
export function warnOfMisfit(
  { patterns, types }: CompiledRoute,
  name: string,
  params: Params,
): void {
  const missing = patterns.map(
    (pattern) => pattern.find(([kind, key]) => kind === ':' && !Object.hasOwn(params, key))?.[1],
  );
  if (missing.every(Boolean)) {
    warnOnce(
      `The path of "${name}" needs the param "${missing[0]}", so the screen keeps the address beneath it. Pass that param, rename the segment, or write \`:${missing[0]}?\`.`,
    );
  }
  for (const [key, type] of types) {
    if (type !== String || typeof (own(params, key) ?? '') === 'string') continue;
    warnOnce(
      `"${key}" of "${name}" is no string, but a link would make it one. Give the route its type: \`params: { ${key}: Number }\`.`,
    );
  }
}
