import { attached, instancesOf, levelOf, newKey, positionOf } from '../../core/internal';
import { screensAround, type Instance } from '../../core/internal';

const createAge = (): { key?: number } => ({});

/** Keys are stored, so dialogs come back in their order, whichever stack's guards answer first. */
const ageOf = (step: Instance) => (attached(step, createAge).key ??= step.memory.key ?? newKey());

/**
 * A layer's place among the dialogs of all stacks. It goes by when it opened, or was given a guard's
 * question, but is never beneath a lower layer of its stack, or the dialog that its stack is in.
 */
export function rankOf(step: Instance): [age: number, nesting: number, level: number] {
  const screens = screensAround(positionOf(step.store, step));
  const ages = screens.flatMap((screen) => {
    const steps = instancesOf(screen.store).filter((each) => levelOf(each)! <= levelOf(screen)!);
    const counts = (each: Instance, at: number) =>
      each.question || !at || levelOf(each) !== levelOf(steps[at - 1]!);
    return steps.filter(counts).map(ageOf);
  });
  // One that is closing has left its stack, and keeps its place.
  return [Math.max(step.gone ? ageOf(step) : 0, ...ages), screens.length, levelOf(step)!];
}
