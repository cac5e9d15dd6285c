import { acceptAnswer, follow } from './follow';
import type { Located } from './locate';
import { reconcile } from './reconcile';
import { inStepAt, stepKeys } from './states';
import type { InStep, Looked, Outcome, Settings, SyncEvent, SyncState } from './states';

/** The state once the stack has been told to show what a page load found. A new run takes `owner`. */
export function start({ entry, specs }: Located, owner: number): SyncState {
  const current = entry ?? { owner, at: 0, boundary: 0, steps: [], backTo: [], address: '' };
  const link = entry ? undefined : specs;
  return {
    name: 'waiting',
    matched: current,
    current,
    seenAt: entry?.at,
    oldest: 0,
    link,
    landing: link,
  };
}

/** Pure: all that it knows of the stack and the browser comes in the event. */
export function step(state: SyncState, event: SyncEvent, settings: Settings): Outcome {
  const { name, matched } = state;
  switch (event.type) {
    case 'linked': {
      // The pushed entry has no key yet, so a step that matches nothing holds its place.
      const steps = [...matched.steps, 0];
      const entry = { ...matched, steps, backTo: [...matched.backTo, matched.at - 1] };
      return [{ ...inStepAt(state, entry), name: 'waiting', link: event.link }];
    }
    case 'looked': {
      const outcome = follow(state, event, settings);
      const [next, command] = outcome;
      if (command || next.name === 'travelling') return outcome;
      if (next.name === 'inStep' && isStillLanding(next, event, settings)) {
        const landed = { ...next.current, steps: [] };
        const again = { ...next, name: 'waiting', matched: landed, link: next.landing } as const;
        return reconcile(acceptAnswer(again, event.snapshot, settings), event, settings);
      }
      if (next.name !== 'waiting') return reconcile(next, event, settings);
      return event.isPending
        ? outcome
        : step(acceptAnswer(next, event.snapshot, settings), event, settings);
    }
    case 'written':
      return [{ ...inStepAt(state, event.entry), seenAt: event.entry.at, link: undefined }];
    case 'gaveUp':
      return [name === 'travelling' ? { ...state, name: 'inStep', isStuck: event.isStuck } : state];
  }
}

/** Whether tabs or a nested stack that the page's link leads into have only now mounted. */
function isStillLanding({ landing, current }: InStep, looked: Looked, settings: Settings): boolean {
  const { snapshot, hasMoved } = looked;
  if (snapshot.length !== landing?.length || hasMoved || current.at) return false;
  if (!(landing.at(-1)?.inner ?? snapshot.at(-1)?.tabs)) return false;
  const steps = stepKeys(snapshot, settings);
  return settings.addresses.of(snapshot) !== current.address || steps.length > current.steps.length;
}
