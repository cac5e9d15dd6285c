import { allowsBack } from '../screens/config';
import type { InnerStep } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Instance, Position, Store } from '../store/model';
import type { Move } from '../store/stack';
import { instancesOf } from '../store/store';
import { noteCall } from '../tree/calls';
import { childrenInView, hasLeft, stacksAround } from '../tree/tree';
import { cancelPending } from './dispatch';
import { stay } from './move';
import { popFrom } from './within';

/** What Back would do in a stack, and when the entry or step that it would take came. */
interface LastStep {
  key?: number;
  take(options?: AnyOptions): Move;
}

/**
 * One step back in the whole tree. It goes by the live stacks, and not by a snapshot as history
 * does, since those with no id count too.
 */
export function back(caller: Position, options?: AnyOptions): Move {
  const around = stacksAround(caller.store);

  function lastStepIn(store: Store): LastStep | undefined {
    const top = store.at(-1);
    const steps = childrenInView(store).map((child) => [child, lastStepIn(child)] as const);
    // Of stacks side by side, the caller's own goes first, and then the one that moved last.
    const among = (screen?: Instance) => {
      const found = steps.filter(([{ parent }, step]) => step && parent!.instance === screen);
      const own = found.find(([child]) => around.includes(child));
      return own ? own[1] : latest(found.map(([, step]) => step));
    };
    const within = top && (latest([among(top) ?? tabStep(top), paramsStep(top)]) ?? popStep(top));
    const lists = instancesOf(store).filter(({ memory }) => memory.paramsSteps?.at(-1)?.beside);
    return latest([among(), within, ...lists.map(paramsStep)]);
  }

  const step = !hasLeft(caller) && lastStepIn(around.at(-1)!);
  return step ? step.take(options) : stay(caller.store);
}

/** The last of a screen's own params steps, if it has any. */
export const paramsStep = (screen: Instance) => lastOf(screen, screen.memory.paramsSteps);

const tabStep = (screen: Instance) => lastOf(screen, screen.tabs && screen.memory.tabSteps);

function lastOf(screen: Instance, steps: InnerStep[] | undefined): LastStep | undefined {
  const { store } = screen;
  const step = steps?.at(-1);
  function take() {
    noteCall(store);
    cancelPending(store);
    step!.undo(screen);
    return stay(store, true);
  }
  return step && { key: step.key, take };
}

function popStep(screen: Instance): LastStep | undefined {
  const { store, memory, modal } = screen;
  if (screen === store.at(0) && !modal) return;
  const take = (options?: AnyOptions) =>
    allowsBack(store.config, screen) ? popFrom(screen, { options, retracts: true }) : stay(store);
  return { key: memory.key, take };
}

/** Of equals, the first. A first entry has no key yet, and is older than any that has. */
function latest(steps: (LastStep | undefined)[]): LastStep | undefined {
  return steps.filter((step) => !!step).sort((a, b) => (b.key ?? 0) - (a.key ?? 0))[0];
}
