import { report } from '../errors';
import { deferred, isPromise } from '../promises';
import type { StackAction } from '../state/reducer';
import type { Attempt, Request, Store } from '../store/model';
import type { ActionName, Move, MoveOutcome } from '../store/stack';
import { emitCancel, isOpening, publish } from '../store/store';
import { noteCall } from '../tree/calls';
import { endScreen } from '../tree/lifetime';
import { commit } from './commit';
import { askGuards } from './guards';
import { idOf, stay, withResult } from './move';
import { planOf } from './plan';
import { takeParked } from './reuse';

/** Overtakes the navigations that are waiting for a guard, but for those that must be answered. */
export function cancelPending({ attempts }: Store): void {
  for (const attempt of [...attempts]) if (!attempt.waitsOn) attempt.stop();
}

/** Takes a request through the guards to the reducer: in this tick, unless one gives a promise. */
export function dispatch(store: Store, request: Request): Move {
  // Planned before anything is touched, so that a mistake throws and leaves the stack as it was.
  const plan = planOf(store, request);
  cancelPending(store);
  // A leave guard's question is part of the call that it is about.
  if (request.action !== 'initial' && !store.asking.size) noteCall(store);
  if (!plan) return stay(store);

  const [finished, finish] = deferred<boolean>();
  const [outcome, decide] = deferred<MoveOutcome>();
  const plain = { ...stay(store), id: idOf(plan.to), finished, outcome };
  const move: Move & { id: string } = request.created.includes(plan.to!)
    ? withResult(plan.to!, plain)
    : plain;
  const controller = new AbortController();
  const { signal } = controller;
  const attempt: Attempt = {
    request,
    signal,
    state: { ...plan.state, phase: 'pending' },
    stop() {
      attempt.detour = undefined;
      refuse();
    },
  };
  const checks = askGuards(store, attempt);
  let hasWaited = false;

  const takeDetour = () =>
    attempt.detour && store.extensions.redirect!(store, attempt.detour, request);

  function refuse() {
    if (signal.aborted) return;
    store.batch(() => {
      store.attempts.delete(attempt);
      if (hasWaited || store.state.phase === 'pending') publish(store);
      emitCancel(store, plan!.event);
      controller.abort();
    });
    request.onRefuse?.(!!attempt.detour);
    const onward = takeDetour();
    // The redirect takes over the move, but for an opening, which other calls are waiting on.
    const heir = isOpening(attempt) ? undefined : onward;
    for (const instance of request.created) {
      instance.reply.end([heir?.result]);
      endScreen(instance);
    }
    decide(heir?.outcome ?? 'refused');
    finish(heir?.finished ?? false);
    if (heir) move.id = heir.id;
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

      if (step.value) takeParked(request);
      const cleared = step.value && planOf(store, request);
      if (step.value) decide(cleared ? 'moved' : 'unchanged');
      if (!cleared) return refuse();
      store.attempts.delete(attempt);
      // A redirect may have changed where the move leads.
      move.id = idOf(cleared.to);
      store.batch(() => {
        commit(store, request, cleared, () => finish(true));
        // Listeners may read the address, so it is noted before they run.
        if (request.href) request.onCommit?.(request);
      });
      if (!request.href) request.onCommit?.(request);
      takeDetour();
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
    if (!hasWaited) publish(store);
    hasWaited = true;
  }

  // Listed before any guard runs, so that one that navigates at once overtakes it as any call would.
  store.attempts.add(attempt);
  advance();
  return move;
}

/** A navigation that only removes entries. */
export function takeOff(
  store: Store,
  action: ActionName,
  change: StackAction,
  { options = {}, ...rest }: Partial<Request>,
): Move {
  return dispatch(store, { ...rest, action, options, created: [], change: () => change });
}
