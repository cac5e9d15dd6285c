import { commit } from './commit';
import { deferred } from './deferred';
import { report } from './errors';
import { gate } from './gate';
import { planOf } from './plan';
import type { Move } from './stack';
import type { Attempt, Request, Store } from './store';

/** The move of a call that changed nothing. */
export function stay(store: Store): Move<never> {
  return {
    id: store.at(-1)?.entry.id ?? '',
    finished: Promise.resolve(false),
    result: Promise.resolve(undefined),
  };
}

/** Takes a request through the guards to the reducer: in this tick, unless one gives a promise. */
export function dispatch(store: Store, request: Request): Move {
  // Planned before anything is touched, so that a mistake throws and leaves the stack as it was.
  const plan = planOf(store, request);
  for (const earlier of [...store.attempts]) if (!earlier.waitsOn) earlier.stop();
  if (!plan) return stay(store);

  const [finished, finish] = deferred<boolean>();
  const controller = new AbortController();
  const attempt: Attempt = {
    request,
    signal: controller.signal,
    state: { ...plan.state, phase: 'pending' },
    stop: refuse,
  };
  const checks = gate(store, attempt);

  function refuse() {
    if (attempt.signal.aborted) return;
    store.batch(() => {
      if (store.attempts.delete(attempt)) store.publish();
      store.emit('cancel', { ...plan!.event, entries: store.state.entries, removed: [] });
      controller.abort();
    });
    for (const instance of request.created) instance.settle();
    finish(false);
    request.onRefuse?.();
  }

  function onError(error: unknown) {
    // An aborted `beforeEnter` is expected to reject.
    if (!attempt.signal.aborted) report(error);
    refuse();
  }

  function advance(answer?: unknown) {
    if (attempt.signal.aborted) return;
    try {
      let step = checks.next(answer);
      while (!step.done && !isPromise(step.value)) step = checks.next(step.value);
      if (!step.done) return wait(step.value);

      const cleared = step.value && planOf(store, request);
      if (!cleared) return refuse();
      store.attempts.delete(attempt);
      commit(store, request, cleared, () => finish(true));
    } catch (error) {
      onError(error);
    }
  }

  function wait(answer: unknown) {
    Promise.resolve(answer).then(advance, onError);
    if (store.attempts.has(attempt)) return;
    store.attempts.add(attempt);
    store.publish();
  }

  const arriving = request.created.includes(plan.to!) ? plan.to : undefined;
  const move: Move = {
    id: plan.to?.entry.id ?? '',
    finished,
    result: arriving?.result ?? Promise.resolve(undefined),
  };
  if (arriving) arriving.move = move;
  advance();
  return move;
}

function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
