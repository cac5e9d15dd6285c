import { attached, DEFAULT_DURATION_MS, findTransition } from '../../core/internal';
import type { Transition } from '../../core/internal';
import type { Playback, WithExtra } from '../playback';
import { runCallbacks } from './callbacks';
import { checkDefinition, checkTimed, isRecord } from './check';
import { PARTS, type DefinedTransition, type TransitionDefinition } from './definition';
import { retime } from './retime';

/** Whether a finger has moved the screens in a run. */
const createSwipeNote = () => ({ isSwiped: false });

/** Checks a transition, and gives it what plain keyframes lack: a parent, timing and callbacks. */
export function defineTransition(definition: TransitionDefinition): Transition {
  checkDefinition(definition);
  const { extends: parent = 'none', back, ...own } = definition;
  const base: DefinedTransition = findTransition(parent);
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  const transition: DefinedTransition = { ...base, ...Object.fromEntries(given), extra: perform };

  if (base.extra !== perform) transition.presetExtra = base.extra;
  if (back) transition.back = defineBack(back);
  transition.timing = {};
  for (const part of PARTS) {
    const [inherited, written] = [base[part], own[part]];
    if (written === null) {
      delete transition[part];
      continue;
    }
    if (isRecord(inherited) && isRecord(written)) transition[part] = { ...inherited, ...written };
    transition.timing[part] = { ...base.timing?.[part], ...own.timing?.[part] };
  }
  checkTimed(transition, definition);
  transition.duration = transition.writtenFor = lengthOf(transition);
  return transition;
}

function defineBack(back: NonNullable<TransitionDefinition['back']>): Transition {
  const isReady = typeof back === 'string' || (back as WithExtra).extra;
  return isReady ? findTransition(back as string | Transition) : defineTransition(back);
}

/** A transition lasts until its last property has arrived. */
function lengthOf({ duration = DEFAULT_DURATION_MS, timing = {} }: DefinedTransition): number {
  const ends = Object.values(timing)
    .flatMap((part) => Object.values(part))
    .map((times) => (times.delay ?? 0) + (times.duration ?? 0));
  return Math.max(duration, ...ends);
}

function perform(playback: Playback): void {
  // A swipe and its release follow the finger, and no script or clock of the transition's.
  const note = attached(playback.run, createSwipeNote);
  note.isSwiped ||= playback.scrubbed;
  if (!note.isSwiped) {
    retime(playback);
    runCallbacks(playback);
  }
  (playback.transition as DefinedTransition).presetExtra?.(playback);
}
