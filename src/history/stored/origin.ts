import { pick, type EntrySpec, type Origin, type Params, type Store } from '../../core/internal';
import { quietly } from '../misfit';
import { textOf } from './serialize';

// A stored stack belongs to the params of its provider's `initial`, so that the wizard for one
// customer never opens another's draft.

/** Small enough that each step of the hash is an exact integer. */
const MODULUS = 10 ** 13 + 37;

/** Stands for a text that must be told apart from others, but is too private or too long to store. */
export function hash(text: string): number {
  return [...text].reduce((sum, each) => (sum * 131 + each.codePointAt(0)!) % MODULUS, 0);
}

/** What `hashOf` gives where there are no params. It is not 0, which the format would leave out. */
const NO_PARAMS = 1;

/** An instance of a class counts by its JSON. */
export function hashOf(initial: Pick<EntrySpec, 'params'>[]): number {
  const texts = initial
    .flatMap(({ params = {} }) => Object.entries(params))
    .map(([key, value]) => key + (textOf(value) ?? quietly(() => JSON.stringify(value))));
  return hash(texts.sort().join()) || NO_PARAMS;
}

/** The name that a stack is stored under: `key`, and the hash of its `initial` if that has params. */
export function nameFor(key: string, { initial }: Store): string {
  return hashOf(initial) === NO_PARAMS ? key : `${key}:${hashOf(initial)}`;
}

/** The params that `initial` gives a screen. Those that can't be stored are taken from it again. */
export function initialParams(initial: EntrySpec[], name: unknown): Params {
  return initial.find((spec) => spec.name === name)?.params ?? {};
}

export function createOrigin(stored: number): Origin {
  function adopt(specs: EntrySpec[], initial: EntrySpec[]) {
    if (hashOf(initial) !== stored) return initial;
    return specs.map((spec) => {
      const unstored = pick(initialParams(initial, spec.name), (value) => !textOf(value));
      return { ...spec, params: { ...unstored, ...spec.params } };
    });
  }
  return { hash: stored, adopt };
}
