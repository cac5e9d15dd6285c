import { andThen } from '../promises';
import { screenOf } from '../screens/config';
import { allows, isRedirect } from '../screens/verdict';
import type { Attempt, Checks, Instance } from '../store/model';
import { ask, navigationOf, swapForRedirect } from './guards';

/** Asks a new entry's `beforeEnter`. Of several new entries, only the top one can be redirected. */
export function* askBeforeEnter(attempt: Attempt, instance: Instance, isTop: boolean): Checks {
  const { store } = instance;
  const { request, signal } = attempt;
  const beforeEnter = () => {
    const guard = screenOf(store.config, instance).beforeEnter;
    return andThen<unknown, unknown>(guard?.(instance.entry.params, { signal }), asVerdict);
  };

  const answer = yield* ask(store, attempt, instance, beforeEnter);
  if (!isRedirect(answer)) return allows(answer);
  // The redirect's own guards have yet to be asked. They may refuse it, but not send it on.
  return (
    isTop &&
    swapForRedirect(attempt, instance, answer) &&
    allows(yield store.config.beforeNavigate?.(navigationOf(store, request)!)) &&
    allows(yield beforeEnter())
  );
}

/** A guard that only waits, as in `() => fetchReport()`, may give back data. With no name it is no redirect. */
const asVerdict = (answer: unknown) => (isRedirect(answer) && !answer.name ? true : answer);
