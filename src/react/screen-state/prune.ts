import { MAX_PARTS, type Measure } from '../../core/internal';
import { partsOf, withParts, type Parts } from './parts';

const MAX_DEPTH = 500;
/** A container that is too long goes as a whole, unless one of its parts is at least this share of it. */
const BIG_SHARE = 0.1;

/**
 * A value without the parts that can't be stored or are too long, in an array. Gives `undefined` if
 * nothing is left. It adds the path of each part that it leaves out to `gaps`.
 */
export function prune(root: unknown, key: string, measure: Measure, gaps: string[][]) {
  const around = new Set<unknown>();
  let count = 0;

  function visit(value: unknown, path: string[]): [copy: unknown, length: number] | undefined {
    const parts = around.has(value) || path.length > MAX_DEPTH ? undefined : partsOf(value);
    const kept: Parts = [];
    let length = parts ? 1 : (measure.lengthOf(value) ?? 0);
    let longest = 0;

    if (parts) around.add(value);
    for (const [name, part] of parts ?? []) {
      if (++count > MAX_PARTS) return;
      const inner = measure.lengthOf(name) && visit(part, [...path, `${name}`]);
      if (!inner) continue;
      kept.push([name, inner[0]]);
      length += inner[1] + 1;
      longest = Math.max(longest, inner[1]);
    }
    if (parts) around.delete(value);

    const isTooLong = longest < length * BIG_SHARE && measure.isTooLong?.(length);
    if (length && !isTooLong) return [parts ? withParts(value, kept) : value, length];
    gaps.push(path);
  }

  const pruned = visit(root, [key]);
  // On the first try such a value is kept whole. The stack then does not fit, and is stored as trimmed,
  // which makes the browser ask before it unloads the page.
  if (count > MAX_PARTS) return measure.isTooLong ? undefined : [root];
  return pruned;
}
