import { hasNoClass, mapValues, MAX_PARTS } from '../../core/internal';
import { misfit, quietly } from '../misfit';

// JSON, plus the values that it lacks. Each of those is written as a pair, `["~Date", "2030-…"]`,
// and an array that happens to start like one gets a "~" in front.

const revivers = new Map<unknown, (text: never) => unknown>([
  ['~Date', (text) => new Date(text ?? NaN)],
  ['~Number', Number],
  ['~BigInt', BigInt],
  ['~Map', (entries) => new Map(entries)],
  ['~Set', (items) => new Set(items)],
  ['~undefined', () => undefined],
]);

const MAX_DEPTH = 1000;

/** Throws for what can't be stored: a function, an element, an instance of a class, a cycle. */
export function stringify(root: unknown): string {
  const around = new Set<unknown>();
  let count = 0;

  function visit(value: unknown): unknown {
    if (++count > MAX_PARTS || around.has(value) || around.size > MAX_DEPTH) misfit();
    if (Object(value) !== value) return packPrimitive(value);
    around.add(value);
    const packed = packObject(value as object, visit);
    around.delete(value);
    return packed;
  }
  return JSON.stringify(visit(root));
}

/** As `stringify`, but `undefined` for what can't be stored. */
export const textOf = (value: unknown) => quietly(() => stringify(value));

export const parse = (text: string): unknown => unpack(JSON.parse(text));

function packPrimitive(value: unknown): unknown {
  if (value === undefined) return ['~undefined'];
  if (Object.is(value, -0)) return ['~Number', '-0'];
  if (typeof value === 'number') return isFinite(value) ? value : ['~Number', `${value}`];
  if (typeof value === 'bigint') return ['~BigInt', `${value}`];
  return typeof value === 'symbol' ? misfit() : value;
}

function packObject(value: object, pack: (part: unknown) => unknown): unknown {
  if (value instanceof Date) return ['~Date', value];
  if (value instanceof Map) return ['~Map', pack([...value])];
  if (value instanceof Set) return ['~Set', pack([...value])];
  if (Array.isArray(value)) {
    const items = Array.from(value, (item) => pack(item));
    return value[0] === '~' || revivers.has(value[0]) ? ['~', ...items] : items;
  }
  return hasNoClass(value) ? mapValues(value, pack) : misfit();
}

function unpack(data: unknown): unknown {
  if (!data || typeof data !== 'object') return data;
  if (!Array.isArray(data)) return mapValues(data, unpack);
  const items = data.map(unpack);
  const revive = revivers.get(data[0]);
  return revive ? revive(items[1] as never) : data[0] === '~' ? items.slice(1) : items;
}
