import { report } from '../errors';
import { isSameTarget } from '../same-target';
import { isModal } from '../screens/config';
import type { Instance, Seed } from '../screens/entry-spec';
import type { Attempt, Checks, Store } from '../store/store';
import { planOf } from './plan';

/** Everything that a navigation must pass, in order. It ends `true` if the way is clear. */
export function* gate(store: Store, attempt: Attempt): Checks {
  const { request, signal } = attempt;
  if (store.opening) {
    attempt.waitsOn = [];
    yield store.opening;
  }
  // The first entries are never abandoned for a later call, which waits its turn instead.
  attempt.waitsOn = request.action === 'initial' ? [] : undefined;

  if (store.config.beforeNavigate && !(yield* askBeforeNavigate(store, attempt))) return false;

  if (store.askLeaveGuards && !request.options.force) {
    const leaving = planOf(store, request)?.leaving ?? [];
    if (!(yield* store.askLeaveGuards(store, attempt, leaving))) return false;
  }

  return yield* sift(attempt, function* ({ screen, entry }) {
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
      const detour = store.create(answer);
      for (const dropped of created.splice(0, Infinity, detour)) dropped.settle();
      request.change = () => ({
        type: 'push',
        entry: detour.entry,
        modal: isModal(store.config, detour),
      });
      return !isSameTarget(plan.from, detour);
    }
  }

  return yield* sift(attempt, function* (instance, isTop) {
    const answer = yield store.config.beforeNavigate?.({ action, from, to: instance.entry });
    if (!isRedirect(answer)) return answer !== false;
    if (!isTop) return false;
    // The redirect takes the entry's place, id and pending result.
    const { result, settle, move } = instance;
    Object.assign(instance, store.create(answer, instance.entry.id), { result, settle, move });
    return plan.leaving.length > 1 || !isSameTarget(plan.from, instance);
  });
}

/**
 * Checks each new entry, top first, so that none renders unseen. A refusal of the top one refuses
 * the navigation. Any other entry that is refused is left out, as is the top one on a first load.
 * A check that throws has refused.
 */
function* sift(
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

function isRedirect(answer: unknown): answer is Seed {
  return typeof answer === 'object' && !!answer;
}
