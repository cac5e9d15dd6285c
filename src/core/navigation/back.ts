import { allowsBack } from '../screens/config';
import type { InnerStep } from '../screens/entry-spec';
import type { AnyOptions } from '../screens/options';
import type { Instance, Position, Store } from '../store/model';
import type { Move } from '../store/stack';
import { instancesOf } from '../store/store';
import { noteCall } from '../tree/calls';
import { childrenInView, hasLeft, stacksAround, stacksIn } from '../tree/tree';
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

  if (hasLeft(caller)) return stay(caller.store, 'refused');
  const root = around.at(-1)!;
  // An app may exit on 'unchanged', which it must not do while a screen is on its way.
  const isPending = stacksIn(root).some(({ attempts }) => attempts.size);
  return lastStepIn(root)?.take(options) ?? stay(caller.store, isPending ? 'refused' : 'unchanged');
}

/** The last of a screen's own params steps, if it has any. */
export function paramsStep(screen: Instance): LastStep | undefined {
  const step = screen.memory.paramsSteps?.at(-1);
  return innerStep(screen, step, () => step!.undo(screen));
}

const tabStep = (screen: Instance) =>
  screen.tabSet && innerStep(screen, screen.memory.tabSteps?.at(-1), screen.tabSet.back);

function innerStep(
  { store }: Instance,
  step: InnerStep | undefined,
  undo: () => void,
): LastStep | undefined {
  function take() {
    noteCall(store);
    cancelPending(store);
    undo();
    return stay(store, 'moved');
  }
  return step && { key: step.key, take };
}

function popStep(screen: Instance): LastStep | undefined {
  const { store, memory, modal } = screen;
  if (screen === store.at(0) && !modal) return;
  const take = (options?: AnyOptions) =>
    allowsBack(store.config, screen)
      ? popFrom(screen, { options, retracts: true, goesBack: true })
      : stay(store, 'refused');
  return { key: memory.key, take };
}

/** Of equals, the first. A first entry has no key yet, and is older than any that has. */
function latest(steps: (LastStep | undefined)[]): LastStep | undefined {
  return steps.filter((step) => !!step).sort((a, b) => (b.key ?? 0) - (a.key ?? 0))[0];
}
