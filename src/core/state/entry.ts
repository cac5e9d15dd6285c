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
