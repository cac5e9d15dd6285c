import { createActions, paramsStep, popFrom, screensAround, watchCalls } from '../../core/internal';
import type { Instance, Position } from '../../core/internal';

const isRootPage = (screen: Instance) => !screen.modal && screen === screen.store.at(0);

/** What a header's Back does. It is decided before `onBack` runs, which may itself navigate. */
export function prepareBack(header: Position, subject: Instance | undefined): () => void {
  const { back, pop } = createActions(header);
  const hasNavigated = watchCalls(header.store);
  const hasSteps = subject?.memory.paramsSteps?.length;
  if (!hasSteps && !(header.parent && subject && isRootPage(subject))) return pop;

  return () => {
    if (hasNavigated() || subject.gone) return;
    if (hasSteps) paramsStep(subject)!.take();
    else back();
  };
}

/** What Close does on a page. A root page can't be left, so the screen around that one is. */
export function leaveStack(header: Position): void {
  const host = screensAround(header.parent).find((screen) => !isRootPage(screen));
  if (!host) createActions(header).popToRoot({ goesBack: true });
  else if (!host.gone) popFrom(host, { goesBack: true });
}
