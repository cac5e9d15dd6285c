import type { BrowserEntry } from '../stored/browser-entry';
import { acceptAnswer, follow } from './follow';
import { reconcile } from './reconcile';
import { inStepAt, type Outcome, type Settings, type SyncEvent, type SyncState } from './states';

/** Before it has opened, a stack has no entry of its own. */
export const UNOPENED: SyncState = { name: 'foreign', matched: blankEntry(0), oldest: 0 };

/** Pure: all that it knows of the stack and the browser comes in the event. */
export function step(state: SyncState, event: SyncEvent, settings: Settings): Outcome {
  const { name, matched } = state;
  switch (event.type) {
    case 'opened': {
      const { entry, specs } = event.located;
      return [
        {
          ...inStepAt(state, entry ?? blankEntry(event.owner)),
          name: 'waiting',
          after: entry ? undefined : 'link',
          link: entry ? undefined : specs,
          seenIndex: entry?.index,
          oldest: 0,
        },
      ];
    }
    case 'linked': {
      // The pushed entry has no key yet, so a step that matches nothing holds its place.
      const steps = [...matched.steps, 0];
      const entry = { ...matched, steps, backTo: [...matched.backTo, matched.index - 1] };
      return [{ ...inStepAt(state, entry), name: 'waiting', after: undefined, link: event.link }];
    }
    case 'looked':
      return follow(state, event, settings);
    case 'answered':
      return [name === 'waiting' ? acceptAnswer(state, event.snapshot, settings) : state];
    case 'compare':
      return name === 'inStep' || name === 'foreign' ? reconcile(state, event, settings) : [state];
    case 'written':
      return [{ ...inStepAt(state, event.entry), seenIndex: event.entry.index, link: undefined }];
    case 'timeout':
      return [name === 'travelling' ? { ...state, name: 'inStep', isStuck: true } : state];
    case 'disconnected':
      return [name === 'travelling' ? { ...state, name: 'inStep' } : { ...state, isStuck: false }];
  }
}

function blankEntry(owner: number): BrowserEntry {
  return { owner, index: 0, boundary: 0, steps: [], backTo: [], address: '' };
}
