import type { Store } from '../../core/internal';
import { textOf } from './serialize';
import { load } from './stack-text';

// Releases before 0.2.0 stored a stack under the plain key, with no hash of its `initial`.

/** The first entry of a stored stack, if such a release stored it. */
export function oldRootIn(text: unknown) {
  const root = load(text)?.stack[0];
  return !root?.origin && root;
}

/** One item of a storage served every `initial`, so the first entry's params have to tell whose it is. */
export function isOldStackOf(text: unknown, { initial: [first] }: Store): boolean {
  const root = oldRootIn(text);
  if (!root) return false;
  const { params } = root.paramsSteps?.[0] ?? root;
  const isSame = ([key, value]: [string, unknown]) =>
    !(key in params) || textOf(value) === textOf(params[key]);
  return root.name !== first?.name || Object.entries(first?.params ?? {}).every(isSame);
}
