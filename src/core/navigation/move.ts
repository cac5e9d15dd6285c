import { report } from '../errors';
import { deferred, isPromise, lazily, type Maybe } from '../promises';
import type { Instance, Store } from '../store/model';
import type { Move, MoveOutcome } from '../store/stack';
import { notifyUpdate } from '../store/store';

export function idOf(instance: Instance | undefined): string {
  return instance?.entry.id ?? '';
}

/** The move of a call that adds no entry. */
export function stay(store: Store, given: Maybe<MoveOutcome> = 'unchanged'): Move<never> {
  const outcome = Promise.resolve(given);
  return {
    id: idOf(store.at(-1)),
    finished: outcome.then((each) => each === 'moved'),
    outcome,
    result: Promise.resolve(undefined),
  };
}

/**
 * Gives a move the result of the screen that it opens. Only the latest move gets that result, so
 * when two calls share one push, one Yes is acted on once.
 */
export function withResult({ reply, store }: Instance, move: Omit<Move, 'result'>): Move {
  const [result, settle] = deferred<unknown>();
  reply.dropCaller?.();
  reply.dropCaller = () => settle(undefined);

  function onAwait() {
    reply.isAwaited = true;
    notifyUpdate(store);
    void reply.ended
      .then(([given]) => given)
      .then((given) => settle(given === undefined ? reply.preset : given));
    return result;
  }
  return (reply.move = { ...move, result: lazily(onAwait) });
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
    outcome: made.then((later) => later?.outcome ?? 'unchanged'),
    result: lazily(() => made.then((later) => later?.result)),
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
