export type Params = Record<string, unknown>;

/** One place on the stack. Every push makes a new one, with its own id. */
export interface Entry<Name extends string = string, P = Params> {
  readonly id: string;
  readonly name: Name;
  readonly params: P;
}

export function shallowEqual(a: Params, b: Params): boolean {
  return Object.keys({ ...a, ...b }).every((key) => Object.is(a[key], b[key]));
}

/** How many items two lists start with in common. */
export function commonLength<T>(a: readonly T[], b: readonly T[]): number {
  const fork = a.findIndex((item, at) => item !== b[at]);
  return fork < 0 ? a.length : fork;
}
