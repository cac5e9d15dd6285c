import { findLast, firstStepOf, type Instance, type StackState } from '../../core/internal';
import type { Scope } from '../../react/contexts';
import { useHeld } from '../../react/primitives';
import { useStoreValue } from '../../react/subscriptions';

/** The screen that a header describes. One that is leaving with its screen or dialog holds still. */
export function useSubject(scope: Scope) {
  const live = useStoreValue(scope, (state) => subjectOf(scope, state));
  const held = useHeld(live);
  const subject = scope.instance ?? (scope.hasStep ? held : live);
  // Selected as an entry, so that a title follows `setParams`.
  useStoreValue(scope, () => subject?.entry);
  const beneath = useStoreValue(scope, (state) =>
    live && !live.gone ? beneathOf(live, state) : undefined,
  );
  const hasSteps = useStoreValue(
    scope,
    (state) => state === scope.store.state && !!subject?.memory.paramsSteps?.length,
  );
  return [subject, useHeld(beneath), hasSteps] as const;
}

function subjectOf({ store, instance, hasStep }: Scope, { entries, pageCount }: StackState) {
  if (hasStep && !instance) return findLast(store, hasStep);
  const entry = instance?.entry ?? entries[pageCount - 1];
  return entry && store.instances.get(entry.id);
}

/** What Back would uncover: nothing at a root, at a dialog's first step, or beside a list. */
function beneathOf(screen: Instance, state: StackState) {
  const { entry, modal, store } = screen;
  if (entry.id === (modal ? firstStepOf(screen)!.entry : state.entries[0])?.id) return null;
  const { split } = store.extensions;
  return split ? split.beneath(screen, state) : 'entry';
}
