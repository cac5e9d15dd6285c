import { isSameTarget } from '../screens/destination';
import type { Instance } from '../store/model';
import { attached } from '../store/store';
import { lineageOf, outermost, positionOf, screensAround } from '../tree/tree';
import { startRun, type Run } from './run';

// React throws away a nested stack that it rendered beside something that suspended, and makes it
// again later. A tab is preloaded for before it has a stack at all. So a load that starts in a stack
// which is not part of the tree is left with the outermost screen around it, for the real one to find.

const createDrafts = () => new Set<Run>();
const pathTo = (screen: Instance) => screensAround(positionOf(screen.store, screen));

function isDraft(screen: Instance): boolean {
  return pathTo(screen).some(
    ({ store }) => store.parent && !store.parent.store.children.has(store),
  );
}

function standsFor(draft: Instance, screen: Instance): boolean {
  const [drafted, real] = [pathTo(draft), pathTo(screen)];
  const isTwin = (each: Instance, at: number) =>
    each.store.id === real[at]!.store.id && isSameTarget(each, real[at]!);
  // Stacks with no id can't be told apart, and an inline map has a new `load` on each render.
  const hasIds = lineageOf(screen.store).pop() === outermost(screen.store);
  const isSameLoad = hasIds || draft.screen.load === screen.screen.load;
  return isSameLoad && drafted.length === real.length && drafted.every(isTwin);
}

/** A screen's first load: the one that a draft of it has started, or else a new one. */
export function firstRunOf(screen: Instance): Run {
  const host = pathTo(screen).pop()!;
  const runs = attached(host, createDrafts);
  for (const run of runs) {
    if (run.controller.signal.aborted || !isDraft(run.owner)) runs.delete(run);
  }

  const run = [...runs].find(({ owner }) => standsFor(owner, screen)) ?? startRun(screen);
  run.owner = screen;
  if (isDraft(screen)) {
    runs.add(run);
    const stop = outermost(host.store).on('revalidate', () => runs.delete(run));
    void host.reply.ended.then(() => {
      stop();
      if (isDraft(run.owner)) run.controller.abort();
    });
  }
  return run;
}
