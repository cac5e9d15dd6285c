import { deferred, isPromise } from '../promises';
import { screenOf } from '../screens/config';
import type { Answer } from '../screens/entry-spec';
import type { Instance } from '../store/model';

/** One call of a screen's `load`. */
export interface Run {
  /** The screen whose end aborts it. */
  owner: Instance;
  controller: AbortController;
  /** It has none if it was aborted first. */
  answer?: Answer;
  /** Resolves as it answers or is aborted, so never later than its screen ends. */
  ended: Promise<void>;
}

export function startRun(owner: Instance): Run {
  const controller = new AbortController();
  const { signal } = controller;
  const { params } = owner.entry;
  const [ended, end] = deferred<void>();
  const run: Run = { owner, controller, ended };
  signal.addEventListener('abort', () => end());

  function answer(given: Omit<Answer, 'params'>) {
    if (!signal.aborted) run.answer = { ...given, params };
    end();
  }
  const onValue = (value: unknown) => answer({ value });
  const onError = (error: unknown) => answer({ thrown: [error] });

  try {
    const given = screenOf(owner.store.config, owner).load?.(params, { signal });
    if (isPromise(given)) given.then(onValue, onError);
    else onValue(given);
  } catch (error) {
    onError(error);
  }
  return run;
}
