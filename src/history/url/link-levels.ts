import { configAt, findLast, isSpecOf, onInitial, placeOf, stackAt } from '../../core/internal';
import type { Config, LinkLevel, Store } from '../../core/internal';
import { misfit } from '../misfit';
import { partOf } from './format';
import { checkLink, isBase, readLink, type Link } from './link';
import { memoryOf, type Stacker } from './link-memory';
import type { Table } from './routes';

/** In a running app a link is a push, so a stack that mounts for it opens on its own first entries. */
const pushed: Stacker = (spec, _, config, initial) => onInitial(config, initial, spec);

/**
 * What an address asks of a running app, checked as deep as its stacks are known. It throws where
 * the address fits no route.
 */
export function levelsOf(table: Table, address: string, root: Store): LinkLevel {
  let link = readLink(table, address);
  const home = root.initial.at(-1);
  if (!link && home && isBase(address)) return levelFor(home);

  let fault: unknown;
  while (link) {
    const checked: Link[] = [];
    try {
      return check(link, checked, root.config, root);
    } catch (error) {
      fault = error;
      link = checked.at(-1)!.otherwise?.();
    }
  }
  throw fault ?? misfit(process.env.NODE_ENV !== 'production' && 'no route fits it');
}

export function levelFor(spec: LinkLevel['spec']): LinkLevel {
  return { spec, findIn: (store) => findLast(store, (each) => isSpecOf(each, spec)) };
}

function check(link: Link, checked: Link[], config: Config, store?: Store, id?: string): LinkLevel {
  checked.push(link);
  const spec = { ...checkLink(link, config), memory: memoryOf(link, pushed) };
  const name = spec.name as string;
  const wanted = partOf(link.table, name, spec.params!, id);
  // By address, since an entry may have params that no URL carries, and a list is never the same twice.
  const findIn = (stack: Store) =>
    findLast(
      stack,
      (screen) =>
        screen.mapped &&
        screen.entry.name === name &&
        (wanted ? partOf(link.table, name, screen.input, id) === wanted : isSpecOf(screen, spec)),
    );

  const [nestedId, inner] = link.inner ?? [];
  const host = store && findIn(store);
  const place = host && link.inner && placeOf({ host, id: nestedId! });
  const nested = place && configAt(place);
  // With no routes, any path would seem to lead into a nested stack.
  if (place && !nested && !link.table.routes) {
    misfit(process.env.NODE_ENV !== 'production' && `"${name}" holds no stack "${nestedId}"`);
  }
  const level = inner && nested && check(inner, checked, nested, stackAt(place), nestedId);
  return { spec, findIn, inner: link.inner && [nestedId!, level] };
}
