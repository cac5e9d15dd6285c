export type Params = Record<string, unknown>;

/** One place on the stack. Every push makes a new one, with its own id. */
export interface Entry<Name extends string = string, P = Params> {
  readonly id: string;
  readonly name: Name;
  readonly params: P;
}

/** Whether a param says which record a screen shows, as `id` and `customerId` do. */
export const isIdParam = (key: string) => /^id$|Id$/.test(key);

/** A copy of an object, with only the fields that pass a test. */
export function pick(fields: object, isKept: (value: unknown, key: string) => unknown): Params {
  return Object.fromEntries(Object.entries(fields).filter(([key, value]) => isKept(value, key)));
}

/** A copy of an object, with each of its values changed. `__proto__` is a key like any other. */
export function mapValues(
  fields: object,
  change: (value: unknown, key: string) => unknown,
): Params {
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [key, change(value, key)]),
  );
}

export function shallowEqual(a: Params, b: Params): boolean {
  return Object.keys({ ...a, ...b }).every((key) => Object.is(a[key], b[key]));
}

/** How many items two lists start with in common. */
export function commonLength<T>(a: readonly T[], b: readonly T[]): number {
  const fork = a.findIndex((item, at) => item !== b[at]);
  return fork < 0 ? a.length : fork;
}
