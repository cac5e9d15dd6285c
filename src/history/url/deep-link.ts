import { checkSpec, pick, type EntrySpec, type ScreenConfig } from '../../core/internal';
import { atOnce, misfit } from '../misfit';
import { checkLink, explained, isBase, isDialog, readLink, type Link } from './link';
import { memoryOf, type Stacker } from './link-memory';
import { routeOf, type Table } from './routes';

/** A spec from a URL. It keeps its way into a nested stack, which `memory` forgets on mounting. */
export interface LinkedSpec extends EntrySpec {
  inner?: Link['inner'];
  unlisted?: Link['unlisted'];
}

/** Ends a chain of parents that goes round in a circle. */
const MAX_PARENTS = 100;

/** The entries that a page load of a path and query stands for. Nothing, if they fit no route. */
export function followLink(
  table: Table,
  address: string,
  config: ScreenConfig,
  initial: EntrySpec[],
) {
  const toSpec = (link: Link, spec: EntrySpec = link): LinkedSpec => ({
    ...spec,
    inner: link.inner,
    memory: memoryOf(link, withParents),
  });

  function follow(link: Link): EntrySpec[] {
    try {
      return withParents(toSpec(link, checkLink(link, config)), link, config, initial);
    } catch (error) {
      const next = link.otherwise?.();
      if (!next) throw error;
      return follow(next);
    }
  }

  return explained(address, () => {
    const link = readLink(table, address);
    if (isBase(address) && (initial.length || !link)) return atBase(initial, link && toSpec(link));
    return follow(link ?? misfit(process.env.NODE_ENV !== 'production' && 'no route fits it'));
  });
}

/** `base` alone shows `initial`, with the query's params if that screen's route, or one nested in it, is `/`. */
function atBase(initial: EntrySpec[], linked?: LinkedSpec): EntrySpec[] {
  const top = initial.at(-1);
  if (!linked || linked.name !== top?.name || !hasParams(linked)) return initial;
  return [...initial.slice(0, -1), { ...linked, params: { ...top!.params, ...linked.params } }];
}

function hasParams(link?: Pick<LinkedSpec, 'params' | 'inner'>): boolean {
  return !!link && (Object.keys(link.params!).length > 0 || hasParams(link.inner?.[1]));
}

const withParents: Stacker = (spec, { table }, config, initial) => {
  const check = (each: EntrySpec) => checkSpec(config, each);
  const specs = [spec];
  for (let parent; specs.length < MAX_PARENTS && (parent = parentOf(table, specs[0]!));) {
    specs.unshift(parent);
  }
  specs[0] = check(specs[0]!);
  const pages = isDialog(config, specs[0]) ? initial.map(check) : [];
  return [...pages.filter((each) => !isDialog(config, each)), ...specs];
};

function parentOf(table: Table, { name, params = {} }: EntrySpec): EntrySpec | undefined {
  const parent = routeOf(table, name as string)?.parent;
  if (typeof parent !== 'string') return parent && atOnce(parent(params), 'parent');
  const route = routeOf(table, parent);
  return {
    name: parent,
    params: pick(params, (_, key) => !route?.isDefault && route?.types.has(key)),
  };
}
