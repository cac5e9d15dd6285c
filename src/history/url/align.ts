import { newKey, pick, type EntrySnapshot, type Params, type Snapshot } from '../../core/internal';
import { quietly } from '../misfit';
import { formatAddress, partOf } from './format';
import { readLink, type Link } from './link';
import { own, type Table } from './routes';

// What is stored may be an earlier release's, whose screens had other names or other params. The
// address is what the user has asked for, so it wins, and the stack keeps whatever still fits.

/**
 * A stored stack, made to show `address`. `written` is the address that the stack had as it was
 * stored. Gives nothing where the address must be followed afresh, as a link.
 */
export function align(
  table: Table,
  stored: Snapshot,
  address: string | undefined,
  written: string,
): Snapshot | undefined {
  const link = address && quietly(() => readLink(table, address));
  if (!link || !stored.length) return stored;
  const plain = (text: string) => quietly(() => decodeURIComponent(text));
  const isAsWritten = plain(formatAddress(table, stored)) === plain(written);
  return alignLevel(stored, link, isAsWritten);
}

/** A stack that still gives the address that it wrote keeps its screens, even if two share that address. */
function alignLevel(
  stored: Snapshot,
  link: Link,
  isAsWritten: boolean,
  id?: string,
): Snapshot | undefined {
  const hasAddress = ({ name, params, options }: EntrySnapshot) =>
    !!name &&
    (!!link.table.routes || !options.modal) &&
    // A default address may have params that it is not written with: a link's, or an earlier release's.
    ((!link.isTyped && name === link.name) || !!partOf(link.table, name, params, id));
  const at = stored.map(hasAddress).lastIndexOf(true);

  if (stored[at]?.name === link.name) {
    const entry = withLink(stored[at], link, isAsWritten);
    return entry && stored.map((each, index) => (index === at ? entry : each));
  }
  if (isAsWritten) return stored;
  // Such params are checked only on the way of a link.
  if (!link.isTyped) return;

  const above = stored.slice(at + 1);
  // The renamed screen was the highest page with no address, or else the lowest dialog.
  const gone = above.filter(({ options }) => !options.modal).at(-1) ?? above[0];
  const kept = gone ? stored.slice(0, stored.indexOf(gone)) : stored;
  // With nothing to keep beneath it, the link brings its parents.
  if (!kept.length) return;
  const fresh = {
    key: gone?.key ?? newKey(),
    name: link.name,
    params: {},
    options: {},
    stacks: [],
  };
  const entry = withLink(fresh, link, false);
  return entry && [...kept, entry];
}

function withLink(entry: EntrySnapshot, link: Link, isAsWritten: boolean) {
  const params = link.isTyped ? alignParams(entry.params, link) : entry.params;
  const [tab, inner] = link.inner ?? [];
  const stacks = new Map(entry.stacks);
  if (inner && (stacks.has(tab!) || !isAsWritten)) {
    const nested = alignLevel(stacks.get(tab!) ?? [], inner, isAsWritten, tab);
    if (!nested) return;
    stacks.set(tab!, nested);
  }
  return { ...entry, params, tab: (!isAsWritten && tab) || entry.tab, stacks: [...stacks] };
}

function alignParams(stored: Params, { table, name, params }: Link): Params {
  const declared = (Object(own(table.routes, name)) as { params?: Params }).params;
  // A path param that is given no type is read as text, though it may have been pushed as a number.
  const isNew = (value: unknown, key: string) =>
    own(declared, key) || value !== String(own(stored, key));
  return { ...stored, ...pick(params, isNew) };
}
