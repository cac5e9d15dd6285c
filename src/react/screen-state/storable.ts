import { warnOnce, type Instance, type Measure, type Memory } from '../../core/internal';
import { prune } from './prune';

/** An entry's values as they may be stored. `redactedOf` gives a value with its secrets blanked. */
export function storableValues(
  { entry, memory }: Instance,
  redactedOf: (key: string, value: unknown) => unknown,
  measure: Measure,
): Pick<Memory, 'values' | 'gaps'> {
  const gaps: string[][] = [];
  const values = [...(memory.values ?? [])].flatMap(([key, given]): [string, unknown][] => {
    const value = redactedOf(key, given);
    const isWhole = !measure.isTooLong && measure.lengthOf(value);
    const kept = isWhole ? [value] : prune(value, key, measure, gaps);
    return kept ? [[key, kept[0]]] : [];
  });

  if (process.env.NODE_ENV !== 'production' && !measure.isTooLong && gaps[0]) {
    warnOnce(
      `"${gaps[0].join('.')}" of "${entry.name}" can't be stored, so reload and Forward will leave it out.`,
    );
  }
  // A whole value that is missing comes back as its `initial` anyway.
  const inner = [...(memory.gaps ?? []), ...gaps].filter((path) => path.length > 1);
  return { values: memory.values && new Map(values), gaps: inner[0] && inner };
}
