import { report } from '../errors';
import { deferred, isPromise, type Maybe } from '../promises';
import type { Instance, Store } from '../store/model';
import type { Move } from '../store/stack';

export function idOf(instance: Instance | undefined): string {
  return instance?.entry.id ?? '';
}

/** The move of a call that adds no entry. By default it has changed nothing. */
export function stay(store: Store, finished: Maybe<boolean> = false): Move<never> {
  return {
    id: idOf(store.at(-1)),
    finished: Promise.resolve(finished),
    result: Promise.resolve(undefined),
  };
}

/** A move that is made when `wait` calls back. By then there is no caller for a mistake to reach. */
export function moveWhen<T = void>(
  wait: (go: (value: T) => void) => unknown,
  make: (value: T) => Move | false | undefined,
): Move {
  const [made, settle] = deferred<Move | undefined>();
  const move = {
    id: '',
    finished: made.then((later) => later?.finished ?? false),
    result: made.then((later) => later?.result),
  };
  wait((value) => {
    let later;
    try {
      later = make(value) || undefined;
    } catch (error) {
      report(error);
    }
    move.id = later?.id ?? '';
    settle(later);
  });
  return move;
}

/** A move that waits only if `value` is a promise. */
export function moveAfter<T>(value: Maybe<T>, make: (value: T) => Move): Move {
  return isPromise(value) ? moveWhen<T>((go) => value.then(go), make) : make(value);
}
