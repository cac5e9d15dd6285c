import { hasNoClass } from '../../core/internal';

// Plain data as a tree, for code that treats each part of a value by itself.

export type Parts = [key: unknown, value: unknown][];

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object(value) === value && hasNoClass(value);
}

/** The parts of an array, a `Map`, a `Set` or a plain object. A React element has none. */
export function partsOf(value: unknown): Parts | undefined {
  if (value instanceof Set) return partsOf([...value]);
  if (value instanceof Map || Array.isArray(value)) return [...value.entries()];
  if (isPlainObject(value) && !value.$$typeof) return Object.entries(value);
}

/** A value of the same kind as `like`, made of these parts. */
export function withParts(like: unknown, parts: Parts): unknown {
  const items = parts.map(([, value]) => value);
  if (like instanceof Set) return new Set(items);
  if (like instanceof Map) return new Map(parts);
  return Array.isArray(like) ? items : Object.fromEntries(parts);
}
