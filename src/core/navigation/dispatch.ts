import { deferred } from '../deferred';
import { report } from '../errors';
import type { Instance } from '../screens/entry-spec';
import type { Move } from '../store/stack';
import type { Attempt, Request, Store } from '../store/store';
import { commit } from './commit';
import { gate } from './guards';
import { planOf } from './plan';

/** The move of a call that changed nothing. */
export function stay(store: Store): Move<never> {
  return {
    id: idOf(store.at(-1)),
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
  const arriving = request.created.includes(plan.to!) ? plan.to : undefined;
  const move = {
    id: idOf(plan.to),
    finished,
    result: arriving?.result ?? Promise.resolve(undefined),
  };
  const controller = new AbortController();
  const { signal } = controller;
  const attempt: Attempt = {
    request,
    signal,
    state: { ...plan.state, phase: 'pending' },
    stop: refuse,
  };
  const checks = gate(store, attempt);
  let hasWaited = false;

  function refuse() {
    if (signal.aborted) return;
    store.batch(() => {
      store.attempts.delete(attempt);
      if (hasWaited || store.state.phase === 'pending') store.publish();
      store.emit('cancel', { ...plan!.event, entries: store.state.entries, removed: [] });
      controller.abort();
    });
    for (const instance of request.created) instance.settle();
    finish(false);
    request.onRefuse?.();
  }

  function advance(answer?: unknown) {
    if (signal.aborted) return;
    try {
      let step = checks.next(answer);
      while (!step.done && !isPromise(step.value)) {
        if (signal.aborted) return;
        step = checks.next(step.value);
      }
      if (!step.done) return wait(step.value);

      const cleared = step.value && planOf(store, request);
      if (!cleared) return refuse();
      store.attempts.delete(attempt);
      // A redirect may have changed where the move leads.
      move.id = idOf(cleared.to);
      commit(store, request, cleared, () => finish(true));
    } catch (error) {
      report(error);
      refuse();
    }
  }

  function wait(answer: unknown) {
    Promise.resolve(answer).then(advance, (error: unknown) => {
      // An aborted `beforeEnter` is expected to reject.
      if (!signal.aborted) report(error);
      advance(false);
    });
    if (!hasWaited) store.publish();
    hasWaited = true;
  }

  if (arriving) arriving.move = move;
  // Listed before any guard runs, so that one that navigates at once overtakes it as any call would.
  store.attempts.add(attempt);
  advance();
  return move;
}

function idOf(instance: Instance | undefined): string {
  return instance?.entry.id ?? '';
}

function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
