import { useEffect, useMemo, useState, type Ref } from 'react';
import { levelOf, type Instance, type StackState, type Store } from '../../core/internal';
import { canAnimate } from '../../motion/environment';
import { useScope } from '../../react/contexts';
import { useFromViews, viewsOf } from '../../react/modal-views';
import { useClientLayoutEffect, useHeld } from '../../react/primitives';
import type { ShellOptions } from './modal-props';
import { useOpeners } from './return-focus';
import { Shell } from './shell';
import { useMotionHold, useShellState, type ShellState } from './use-shell-state';

/** A kit's dialog mounts its children within so many renders, or frames. */
const KIT_TURNS = 6;

/** A layer that takes the place of one of the same level and variant takes over its shell. */
export function shellKeyOf({ memory: { layer } }: Instance): string | undefined {
  return layer && `${layer.level} ${layer.variant}`;
}

interface LayerProps {
  shellKey: string;
  stack: StackState;
  /** Absent once the layer has closed. */
  steps?: Instance[];
  options: ShellOptions;
  panelRef?: Ref<HTMLDivElement>;
  onState(key: string, state: ShellState): void;
  onGone(key: string): void;
}

/** One layer, from its first step to the end of its closing, unless an outlet of the app's draws it. */
export function Layer({ shellKey, stack, steps, options, panelRef, onState, onGone }: LayerProps) {
  const outer = useScope('<StackModal>');
  const { store } = outer;
  const scope = useMemo(
    () => ({
      ...outer,
      instance: undefined,
      hasStep: (each: Instance) => shellKeyOf(each) === shellKey,
    }),
    [outer, shellKey],
  );

  const step = useHeld(steps?.at(-1))!;
  const isMultiStep = useHeld(steps && steps.length > 1);
  const level = levelOf(step)!;
  const isClaimed = useFromViews(() => viewsOf(store).some(({ outlet }) => outlet === level));
  const hasWaited = useWaitForKit(store, level);

  const openers = useOpeners(!!steps);

  const [played, onPlayed] = useShellState(!!steps && hasWaited && !isClaimed);
  const state = isClaimed ? 'closed' : played;
  const isGone = !steps && state === 'closed';
  useMotionHold(store, stack, isGone || isClaimed || state === 'open');
  useEffect(() => onState(shellKey, state), [onState, shellKey, state]);
  useEffect(() => {
    if (isGone) onGone(shellKey);
  }, [onGone, shellKey, isGone]);

  if (state === 'closed') return null;
  return <Shell {...{ panelRef, options, scope, state, step, isMultiStep, openers, onPlayed }} />;
}

/**
 * A layer is drawn only once mounted: a server has no portals, and views have yet to say that they
 * are there. Where a `useStackModal` may open a dialog for it, or beneath it, that goes first.
 */
function useWaitForKit(store: Store, level: number): boolean {
  const [turn, setTurn] = useState(0);

  useClientLayoutEffect(() => {
    if (turn >= KIT_TURNS) return;
    const mayCome = !turn || viewsOf(store).some(({ shell = Infinity }) => shell <= level);
    const next = () => setTurn(mayCome ? turn + 1 : KIT_TURNS);
    if (!turn || !mayCome || !canAnimate()) return next();
    const frame = requestAnimationFrame(next);
    return () => cancelAnimationFrame(frame);
  }, [store, level, turn]);

  return turn >= KIT_TURNS;
}
