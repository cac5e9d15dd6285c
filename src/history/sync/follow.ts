import { commonLength, type Snapshot } from '../../core/internal';
import { asBoundary, type BrowserEntry } from '../stored/browser-entry';
import { inStepAt, stepKeys } from './states';
import type { Foreign, InStep, Looked, Outcome, Settings, SyncState, Waiting } from './states';

// The half of the step in which the browser leads, and the stack follows.

/** Notices whether the browser has moved, and says what the stack must do about it. */
export function follow(before: SyncState, looked: Looked, settings: Settings): Outcome {
  const { change, found } = looked;
  const { name, matched, seenAt } = before;
  const own = found?.owner === matched.owner ? found : undefined;
  const state = { ...before, seenAt: own?.at };

  if (!change && found && !own && seenAt !== undefined) {
    // Another stack has written over this one's entry. Writing it back would never end.
    // A move that is under way is seen through first.
    if (name !== 'inStep') return [before];
    const foreign = { ...state, name: 'foreign' } as const;
    return process.env.NODE_ENV !== 'production' ? [foreign, { type: 'warn' }] : [foreign];
  }
  if (!change && (!own || own.at === seenAt)) return [state];

  if (own) state.oldest = Math.min(state.oldest, own.at);
  if (name === 'travelling' && own?.at === before.to) {
    return [{ ...state, name: 'inStep', current: own }];
  }

  // Whatever an earlier move was waiting for, the user has moved on.
  state.link = undefined;
  const [next, ...commands] = own
    ? onOwnEntry(state, own, seenAt, stepKeys(looked.snapshot, settings))
    : onOtherEntry(state, looked, settings);
  return name === 'waiting' ? [next, { type: 'abandon' }, ...commands] : [next, ...commands];
}

function onOwnEntry(
  state: SyncState,
  entry: BrowserEntry,
  lastAt: number | undefined,
  steps: number[],
): Outcome {
  const { matched, unwritten } = state;
  // Someone has pushed an entry with a copy of this one's state.
  if (entry.at === lastAt) return [inStepAt(state, asBoundary(matched, entry.at + 1))];

  const { stack } = unwritten?.at === entry.at ? unwritten : entry;
  const distance = entry.at - matched.at;
  const kept = commonLength(entry.steps, steps);
  return [
    { ...state, name: 'waiting', current: entry },
    distance > 0
      ? { type: 'forward', stack: kept === steps.length ? stack : undefined }
      : // Several steps can share an entry, and Back still takes only one of them at a time.
        { type: 'back', keep: Math.max(kept, steps.length + distance) },
  ];
}

function onOtherEntry(
  state: SyncState,
  { change, found, url }: Looked,
  { mode }: Settings,
): Outcome {
  if (change === 'fragment' && state.name !== 'foreign') {
    const next = inStepAt(state, { ...state.current, at: state.current.at + 1 });
    // A hash URL that was typed, or linked to, has made its own entry. A push takes that over.
    return mode === 'hash' && url.includes('#/') ? [next, { type: 'pushLink' }] : [next];
  }
  const next: Foreign = { ...state, name: 'foreign' };
  const mayBeOurs = mode !== 'state' && (found || change === 'page' || mode === 'hash');
  return mayBeOurs ? [next, { type: 'open', entry: found }] : [next];
}

/** Decides, from what the guards have left, whether the browser's entry now matches the stack. */
export function acceptAnswer(state: Waiting, snapshot: Snapshot, settings: Settings): InStep {
  const { current, matched, link } = state;
  // A link that was loaded, and not one that was pushed as a step.
  if (link && !matched.steps.length) {
    // Browsers skip entries made without a gesture, so all that a link opens shares one.
    const steps = stepKeys(snapshot.slice(0, link.length), settings);
    return inStepAt(state, asBoundary({ ...matched, steps }, 0));
  }

  const steps = stepKeys(snapshot, settings);
  const common = commonLength(current.steps, steps);
  const isAhead = current.at > matched.at;
  const isReached = !isAhead || common === current.steps.length;
  const isPastBoundary = isAhead && current.boundary !== matched.boundary;
  const matches = isPastBoundary || (isReached && common >= commonLength(matched.steps, steps));
  // Otherwise `matched` stays, and `reconcile` takes the browser back to it.
  return { ...state, name: 'inStep', matched: matches ? current : matched };
}
