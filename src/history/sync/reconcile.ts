import { commonLength, without } from '../../core/internal';
import { asBoundary, indexFor } from '../stored/browser-entry';
import { save } from '../stored/stack-text';
import { packParams } from '../url/stored-params';
import { shows } from './locate';
import { RESERVED_CALLS } from './port';
import { inStepAt, stepKeys } from './states';
import type { Foreign, InStep, Looked, Outcome, Settings, Write } from './states';

// The half of the step in which the stack leads, and the browser follows.

/** Gives the one call that brings the browser nearer the stack. A refused Back is no special case. */
export function reconcile(before: InStep | Foreign, looked: Looked, settings: Settings): Outcome {
  const { snapshot, stamp, reach, allowance } = looked;
  const { matched } = before;

  if (before.name === 'foreign') {
    // Someone else's entry is left alone until the stack has news: it may be about to unmount.
    if (save(packParams(settings, snapshot), stamp) === matched.stack) return [before];
    return reconcile(inStepAt(before, asBoundary(matched, matched.at + 1)), looked, settings);
  }

  const { current } = before;
  const state = { ...before, oldest: Math.max(before.oldest, current.at - reach) };
  const steps = stepKeys(snapshot, settings);
  const to = Math.max(indexFor(matched, steps), state.oldest);
  if (to !== current.at && !state.isStuck) {
    // The same tick may yet bring a push, and then no traversal is needed.
    if (looked.isEarly) return [state];
    if (allowance < 1) return [state, { type: 'wait' }];
    return [
      { ...state, name: 'travelling', to, link: undefined },
      { type: 'go', distance: to - current.at },
    ];
  }
  if (matched !== current) return reconcile(inStepAt(state, current), looked, settings);

  const [write, callsNeeded = 1] = nextWrite(state, steps, looked, settings);
  if (!write)
    return [
      { ...state, isStuck: false },
      { type: 'show', snapshot },
    ];
  if (write.push || write.entry.at === state.unwritten?.at) state.unwritten = undefined;
  if (allowance >= callsNeeded) return [state, write];
  return [{ ...state, unwritten: state.unwritten ?? write.entry }, { type: 'wait' }];
}

/** Brings the current entry up to date, and after that adds the next step. */
function nextWrite(
  { current, link, seenAt }: InStep,
  wanted: number[],
  { snapshot, stamp, allowance, typed, url, anchor, isUnloading }: Looked,
  settings: Settings,
): [write?: Write, callsNeeded?: number] {
  const { addresses, mode } = settings;

  function showing(count: number, at: number): Write {
    const shown = without(snapshot, new Set(wanted.slice(count)));
    let address = addresses.of(shown);
    // Chromium reloads with no state if the address changes during `beforeunload`. So the URL is left
    // as it is. The entry's `address` is stored as '', which makes a restore ignore that older URL.
    if (isUnloading && address !== current.address) address = '';
    const steps = wanted.slice(0, count);
    const backTo = steps.map((_, step) => current.backTo[step] ?? current.at);
    const stays = link ? shows(shown, link) : address === current.address;
    const given = typed?.address === address && count === wanted.length ? typed : undefined;
    const isDue = given && !given.isWritten && !url.endsWith(given.url);
    return {
      type: 'write',
      entry: {
        ...current,
        at,
        steps,
        backTo,
        address,
        stack: save(packParams(settings, shown), stamp),
      },
      push: at > current.at,
      url: isUnloading || (stays && !isDue) ? undefined : (given?.url ?? addresses.toUrl(address)),
    };
  }

  const kept = commonLength(current.steps, wanted);
  const isCut = kept < current.steps.length;
  const count = isCut ? Math.min(kept + 1, wanted.length) : kept;
  const isComplete = count === wanted.length;

  const update = showing(count, current.at);
  // In hash mode an anchor's fragment has taken the place of the address, and should follow it.
  if (mode === 'hash' && anchor && !link) update.url ??= addresses.toHref(current.address) + anchor;
  if (isCut || link || update.url || seenAt !== current.at) return [update];
  // Where only what a reload would restore has changed, the write can wait.
  if (update.entry.stack !== current.stack) return [update, isComplete ? RESERVED_CALLS : 1];
  if (isComplete) return [];

  // Near the rate limit, the steps that there are no calls for share an entry.
  const calls = Math.max(Math.floor(allowance), 1);
  return [showing(Math.max(count + 1, wanted.length + 1 - calls), current.at + 1)];
}
