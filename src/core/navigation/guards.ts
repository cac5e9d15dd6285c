import { report } from '../errors';
import { isSameTarget, isSpecOf } from '../screens/destination';
import type { EntrySpec } from '../screens/entry-spec';
import { allows, isRedirect } from '../screens/verdict';
import type { Entry } from '../state/entry';
import { refreshConfig } from '../store/every-stack';
import type { Attempt, Checks, Instance, Request, Store } from '../store/model';
import type { Navigation } from '../store/stack';
import { urlsAround } from '../tree/calls';
import { endScreen } from '../tree/lifetime';
import { findPlace, placeFor, stackAt } from '../tree/place';
import { outermost, positionOf } from '../tree/tree';
import { createInstance } from './instance';
import { planOf, toAdd } from './plan';
import { parkedFor } from './reuse';
import { noteRedirect } from './sign-out';

/** Everything that a navigation must pass, in order. It ends `true` if the way is clear. */
export function* askGuards(store: Store, attempt: Attempt): Checks {
  const { request } = attempt;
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

  const mayEnter = yield* checkEach(attempt, (instance, isTop) =>
    instance.screen.askBeforeEnter?.(attempt, instance, isTop),
  );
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

/** What `beforeNavigate` is told of a request, unless the request would change nothing. */
export function navigationOf(store: Store, request: Request): Navigation | undefined {
  const { action, cause, created } = request;
  const plan = planOf(store, request);
  if (!plan) return;
  const { from, to } = plan.event;
  const href = request.href ?? urlsAround(store)?.showing(store, plan.next.entries, created);
  return { action, from, to, ...(href && { href }), ...(cause && { cause }) };
}

function* askBeforeNavigate(store: Store, attempt: Attempt): Checks {
  const { request } = attempt;
  const { created } = request;
  const navigation = navigationOf(store, request);
  if (!navigation) return false;
  const askAbout = (to: Entry | null, instance?: Instance) =>
    ask(store, attempt, instance, () => store.config.beforeNavigate?.({ ...navigation, to }));

  if (!created.some(({ entry }) => entry === navigation.to)) {
    const answer = yield* askAbout(navigation.to);
    if (isRedirect(answer) && isLocal(store, attempt, answer)) {
      // A way back has no new entry to swap, so its redirect goes on top.
      const detour = createInstance(store, answer);
      created.splice(0, Infinity, detour).forEach(endScreen);
      request.change = () => toAdd('push', detour);
      return !isSameTarget(store.at(-1), detour);
    }
    if (!allows(answer)) return false;
  }

  return yield* checkEach(attempt, function* (instance, isTop) {
    const answer = yield* askAbout(instance.entry, instance);
    return isRedirect(answer)
      ? isTop && swapForRedirect(attempt, instance, answer)
      : allows(answer);
  });
}

/** Says whether a redirect is this stack's to follow. One to another stack is left for later. */
function isLocal(store: Store, attempt: Attempt, redirect: EntrySpec): boolean {
  const { request } = attempt;
  if (attempt.detour || request.mayRedirect?.() === false) return false;
  request.href = undefined;
  if (stackAt(placeFor(positionOf(store), redirect.name)) === store) return true;
  if (!request.isDetour) attempt.detour = redirect;
  return false;
}

/** Gives a new entry's place, id and pending result to a redirect. Says whether the move goes on. */
export function swapForRedirect(
  attempt: Attempt,
  instance: Instance,
  redirect: EntrySpec,
): boolean {
  const { store, entry, reply } = instance;
  if (!isLocal(store, attempt, redirect)) return false;
  const { leaving } = planOf(store, attempt.request)!;
  Object.assign(instance, createInstance(store, redirect, entry.id), { reply });
  return leaving.length > 1 || !isSameTarget(store.at(-1), instance);
}

/**
 * A redirect to the screen that is already on top may come from a guard that has yet to see what
 * that screen has just set, as in `setUser(ada); replace('account')`. It gets a second chance.
 */
export function* ask(
  store: Store,
  { request }: Attempt,
  asked: Instance | undefined,
  guard: () => unknown,
): Generator<unknown, unknown, unknown> {
  const answer = yield guard();
  if (!isRedirect(answer)) return answer;
  noteRedirect(store, asked?.entry, answer);
  const { afterRender } = outermost(store).extensions;
  const isOnTop = isSpecOf(stackOfRedirect(store, answer)?.at(-1), answer);
  if (!afterRender || request.action === 'initial' || !isOnTop) return answer;

  yield new Promise<void>(afterRender);
  refreshConfig(store);
  return yield guard();
}

/**
 * Checks each new entry, top first, so that none renders unseen. A refusal of the top one refuses
 * the navigation. Any other entry that is refused is left out, as is the top one on a first load.
 * A check that throws has refused.
 */
function* checkEach(
  { request }: Attempt,
  check: (instance: Instance, isTop: boolean) => Checks | undefined,
): Checks {
  const candidates = request.created.filter(({ gone }) => !gone).reverse();
  let isTop = true;
  for (const instance of candidates) {
    try {
      const checks = check(instance, isTop);
      if (!checks || (yield* checks)) {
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
