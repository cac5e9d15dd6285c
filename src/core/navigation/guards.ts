import { report } from '../errors';
import { isSameTarget } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import type { Attempt, Checks, Instance, Store } from '../store/model';
import { createInstance } from './instance';
import { planOf, toAdd } from './plan';

/** Everything that a navigation must pass, in order. It ends `true` if the way is clear. */
export function* askGuards(store: Store, attempt: Attempt): Checks {
  const { request, signal } = attempt;
  if (store.opening) {
    attempt.waitsOn = [];
    yield store.opening;
  }
  // The first entries are never abandoned for a later call, which waits its turn instead.
  attempt.waitsOn = request.action === 'initial' ? [] : undefined;

  if (store.config.beforeNavigate && !(yield* askBeforeNavigate(store, attempt))) return false;

  const { askLeaveGuards } = store.extensions;
  if (askLeaveGuards && !(yield* askLeaveGuards(store, attempt))) return false;

  return yield* checkEach(attempt, function* ({ screen, entry }) {
    return (yield screen.beforeEnter?.(entry.params, { signal })) !== false;
  });
}

function* askBeforeNavigate(store: Store, attempt: Attempt): Checks {
  const { request } = attempt;
  const { action, created } = request;
  const plan = planOf(store, request);
  if (!plan) return false;
  const { from, to } = plan.event;

  if (!created.includes(plan.to!)) {
    const answer = yield store.config.beforeNavigate?.({ action, from, to });
    if (answer === false) return false;
    if (isRedirect(answer)) {
      // A way back has no new entry to swap, so its redirect goes on top.
      const detour = createInstance(store, answer);
      for (const dropped of created.splice(0, Infinity, detour)) dropped.settle();
      request.change = () => toAdd('push', detour);
      return !isSameTarget(plan.from, detour);
    }
  }

  return yield* checkEach(attempt, function* (instance, isTop) {
    const answer = yield store.config.beforeNavigate?.({ action, from, to: instance.entry });
    if (!isRedirect(answer)) return answer !== false;
    if (!isTop) return false;
    // The redirect takes the entry's place, id and pending result.
    const { result, settle, move } = instance;
    Object.assign(instance, createInstance(store, answer, instance.entry.id), {
      result,
      settle,
      move,
    });
    return plan.leaving.length > 1 || !isSameTarget(plan.from, instance);
  });
}

/**
 * Checks each new entry, top first, so that none renders unseen. A refusal of the top one refuses
 * the navigation. Any other entry that is refused is left out, as is the top one on a first load.
 * A check that throws has refused.
 */
function* checkEach(
  { request }: Attempt,
  check: (instance: Instance, isTop: boolean) => Checks,
): Checks {
  const candidates = request.created.filter(({ gone }) => !gone).reverse();
  let isTop = true;
  for (const instance of candidates) {
    try {
      if (yield* check(instance, isTop)) {
        isTop = false;
        continue;
      }
    } catch (error) {
      report(error);
    }
    if (isTop && request.action !== 'initial') return false;
    instance.gone = true;
  }
  return !isTop || !candidates.length;
}

function isRedirect(answer: unknown): answer is EntrySpec {
  return typeof answer === 'object' && !!answer;
}
