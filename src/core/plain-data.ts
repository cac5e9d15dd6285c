/** More parts than fit in a stored stack. Objects that share their parts can unfold to any number. */
export const MAX_PARTS = 125_000;

/** Whether an object, from any realm, is no instance of a class: its prototype, if it has one, has none. */
export function hasNoClass(value: unknown): boolean {
  return !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}
