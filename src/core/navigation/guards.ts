import { report } from '../errors';
import { isSameTarget, isSpecOf } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import { isRedirect, refreshConfig } from '../store/every-stack';
import type { Attempt, Checks, Instance, Store } from '../store/model';
import type { Navigation } from '../store/stack';
import { urlsAround } from '../tree/calls';
import { findPlace, placeFor, stackAt } from '../tree/place';
import { outermost, positionOf } from '../tree/tree';
import { createInstance } from './instance';
import { planOf, toAdd } from './plan';
import { parkedFor } from './reuse';

/** Everything that a navigation must pass, in order. It ends `true` if the way is clear. */
export function* askGuards(store: Store, attempt: Attempt): Checks {
  const { request, signal } = attempt;
  if (store.opening) {
    attempt.waitsOn = [];
    yield store.opening;
  }
  // The first entries are never abandoned for a later call, which waits its turn instead.
  attempt.waitsOn = request.action === 'initial' ? [] : undefined;

  const isGuarded = store.config.beforeNavigate && !request.isCleared;
  if (isGuarded && !(yield* askBeforeNavigate(store, attempt))) return false;

  const { askLeaveGuards } = store.extensions;
  if (askLeaveGuards && !(yield* askLeaveGuards(store, attempt))) return false;

  const mayEnter = yield* checkEach(attempt, function* ({ screen, entry }) {
    return (yield screen.beforeEnter?.(entry.params, { signal })) !== false;
  });
  if (!mayEnter) return false;

  const made = request.created.at(-1);
  const isReady = made?.screen.loading?.linger(parkedFor(made, request) ?? made, made, attempt);
  if ((yield isReady) === false) return false;
  return (yield request.arrive?.(request)) !== false;
}

/** The stack that has the screen that a redirect names. An unknown name is this stack's mistake. */
export function stackOfRedirect(store: Store, { name }: EntrySpec): Store | undefined {
  const place = findPlace(positionOf(store), name);
  return place ? stackAt(place) : store;
}

function* askBeforeNavigate(store: Store, attempt: Attempt): Checks {
  const { request } = attempt;
  const { action, cause, created } = request;
  const plan = planOf(store, request);
  if (!plan) return false;
  const { from, to } = plan.event;
  const href = request.href ?? urlsAround(store)?.showing(store, plan.next.entries, created);
  const course = { action, from, ...(href && { href }), ...(cause && { cause }) };

  /** Says whether a redirect is this stack's to follow. One to another stack is left for later. */
  function isLocal(redirect: EntrySpec) {
    if (attempt.detour || request.mayRedirect?.() === false) return false;
    request.href = undefined;
    if (stackAt(placeFor(positionOf(store), redirect.name)) === store) return true;
    if (!request.isDetour) attempt.detour = redirect;
    return false;
  }

  if (!created.includes(plan.to!)) {
    const answer = yield* ask(store, { ...course, to });
    if (answer === false) return false;
    if (isRedirect(answer)) {
      if (!isLocal(answer)) return false;
      // A way back has no new entry to swap, so its redirect goes on top.
      const detour = createInstance(store, answer);
      for (const dropped of created.splice(0, Infinity, detour)) dropped.settle();
      request.change = () => toAdd('push', detour);
      return !isSameTarget(plan.from, detour);
    }
  }

  return yield* checkEach(attempt, function* (instance, isTop) {
    const answer = yield* ask(store, { ...course, to: instance.entry });
    if (!isRedirect(answer)) return answer !== false;
    if (!isTop || !isLocal(answer)) return false;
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
 * A redirect to the screen that is already on top may come from a guard that has yet to see what
 * that screen has just set, as in `setUser(ada); replace('account')`. It gets a second chance.
 */
function* ask(store: Store, navigation: Navigation): Generator<unknown, unknown, unknown> {
  const answer = yield store.config.beforeNavigate?.(navigation);
  const { afterRender } = outermost(store).extensions;
  if (!afterRender || navigation.action === 'initial' || !isRedirect(answer)) return answer;
  if (!isSpecOf(stackOfRedirect(store, answer)?.at(-1), answer)) return answer;

  yield new Promise<void>(afterRender);
  refreshConfig(store);
  return yield store.config.beforeNavigate?.(navigation);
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
