import { isSameTarget } from '../screens/destination';
import type { Instance } from '../store/model';
import { attached } from '../store/store';
import { outermost, positionOf, screensAround } from '../tree/tree';
import { startRun, type Run } from './run';

// React throws away a nested stack that it rendered beside something that suspended, and makes it
// again later. A tab is preloaded for before it has a stack at all. So a load that starts in a stack
// which is not part of the tree is left with the outermost screen around it, for the real one to find.

interface Drafts {
  runs: Set<Run>;
  /** The value of `revalidations` when they were started. */
  age?: number;
}

const createDrafts = (): Drafts => ({ runs: new Set() });
const pathTo = (screen: Instance) => screensAround(positionOf(screen.store, screen));

function isDraft(screen: Instance): boolean {
  return pathTo(screen).some(
    ({ store }) => store.parent && !store.parent.store.children.has(store),
  );
}

function standsFor(draft: Instance, screen: Instance): boolean {
  const [drafted, real] = [pathTo(draft), pathTo(screen)];
  const isTwin = (each: Instance, at: number) =>
    each.store.id === real[at]!.store.id &&
    each.screen.view === real[at]!.screen.view &&
    isSameTarget(each, real[at]!);
  return drafted.length === real.length && drafted.every(isTwin);
}

/** A screen's first load: the one that a draft of it has started, or else a new one. */
export function firstRunOf(screen: Instance): Run {
  const host = pathTo(screen).pop()!;
  const drafts = attached(host, createDrafts);
  const { runs } = drafts;
  const { revalidations } = outermost(host.store);
  for (const run of runs) {
    const isStale = drafts.age !== revalidations || run.controller.signal.aborted;
    if (isStale || !isDraft(run.owner)) runs.delete(run);
  }
  drafts.age = revalidations;

  const run = [...runs].find(({ owner }) => standsFor(owner, screen)) ?? startRun(screen);
  run.owner = screen;
  if (isDraft(screen)) {
    runs.add(run);
    void host.result.then(() => isDraft(run.owner) && run.controller.abort());
  }
  return run;
}
