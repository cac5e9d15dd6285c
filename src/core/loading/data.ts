import { report } from '../errors';
import { deferred } from '../promises';
import type { Answer, ScreenData } from '../screens/entry-spec';
import { NotFound } from '../screens/not-found';
import { isIdParam, type Params } from '../state/entry';
import type { Instance } from '../store/model';
import { revise } from '../store/store';
import { discardPreloadAround } from '../tree/parking';
import { positionOf } from '../tree/tree';
import { firstRunOf } from './drafts';
import { startRun, type Run } from './run';

/** Starts a screen's `load` unless it has started. It tells no one in this tick, so a render may call it. */
export function dataOf(screen: Instance): ScreenData {
  return screen.data ?? createData(screen);
}

const hasFailed = (answer?: Answer) => !!answer?.thrown && !(answer.thrown[0] instanceof NotFound);

/** One record's data must never show under another's id. */
function isSameRecord(a: Params, b: Params): boolean {
  return Object.keys({ ...a, ...b }).every((key) => !isIdParam(key) || Object.is(a[key], b[key]));
}

/** Follows one run at a time, so a late answer never beats a newer one. */
function createData(screen: Instance): ScreenData {
  let [answered, onAnswer] = deferred<void>();
  let current: Run | undefined;
  let isStopped = false;

  function abort() {
    if (current?.owner === screen) current.controller.abort();
    current = data.pending = undefined;
  }

  function follow(run: Run) {
    // `load` may itself have taken its screen off the stack, or given it other params.
    if (isStopped || current) return run.controller.abort();
    current = run;
    screen.revision++;
    if (run.answer && !screen.isPreload) return take(run);
    data.pending = run.ended.then(() => {
      if (current !== run) return;
      // A stack beside this one had taken the run over, and has ended.
      if (!run.answer && screen.store.provided) return data.reload();
      const isLost = !run.answer || hasFailed(run.answer);
      if (isLost && discardPreloadAround(positionOf(screen.store, screen))) return;
      take(run);
      revise(screen);
    });
  }

  function take({ answer }: Run) {
    data.pending = undefined;
    const [error] = answer?.thrown ?? [];
    // A refresh that fails leaves the screen, and what was typed in it, as it is.
    if (hasFailed(answer) && data.answer?.params === answer!.params) {
      data.error = error;
      return report(error);
    }
    data.answer = answer;
    if (answer) onAnswer();
  }

  function forget() {
    if (!data.answer) return;
    data.answer = undefined;
    [answered, onAnswer] = deferred<void>();
    data.answered = answered;
  }

  const data: ScreenData = {
    answered,
    forget() {
      abort();
      forget();
      revise(screen);
    },
    reload() {
      if (isStopped) return;
      abort();
      data.error = undefined;
      const { thrown, params } = data.answer ?? {};
      if (thrown || (params && !isSameRecord(params, screen.entry.params))) forget();
      follow(startRun(screen));
      revise(screen);
    },
    stop() {
      isStopped = true;
      abort();
    },
  };

  screen.data = data;
  follow(firstRunOf(screen));
  return data;
}
