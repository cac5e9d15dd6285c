import { deferred } from '../promises';
import type { ScreenData } from '../screens/entry-spec';
import { NotFound } from '../screens/not-found';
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
      const [error] = run.answer?.thrown ?? [];
      const hasFailed = !run.answer || (run.answer.thrown && !(error instanceof NotFound));
      if (hasFailed && discardPreloadAround(positionOf(screen.store, screen))) return;
      take(run);
      revise(screen);
    });
  }

  function take({ answer }: Run) {
    data.pending = undefined;
    data.answer = answer;
    if (answer) onAnswer();
  }

  const data: ScreenData = {
    answered,
    reload() {
      if (isStopped) return;
      abort();
      if (data.answer?.thrown) {
        data.answer = undefined;
        [answered, onAnswer] = deferred<void>();
        data.answered = answered;
      }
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
