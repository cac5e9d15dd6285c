import { useEffect, useMemo, type Ref } from 'react';
import { levelOf, type Instance, type StackState, type Store } from '../../core/internal';
import { useScope } from '../../react/contexts';
import { useFromViews, viewsOf } from '../../react/modal-views';
import { useHeld } from '../../react/primitives';
import type { ShellOptions } from './modal-props';
import { useOpeners } from './return-focus';
import { Shell } from './shell';
import { useMotionHold, useShellState, type ShellState } from './use-shell-state';
import { useWaitForKit } from './use-wait-for-kit';

/** A layer that takes the place of one of the same level and variant takes over its shell. */
export function shellKeyOf({ memory: { layer } }: Instance): string | undefined {
  return layer && `${layer.level} ${layer.variant}`;
}

interface LayerProps {
  shellKey: string;
  stack: StackState;
  /** Absent once the layer has closed. */
  steps?: Instance[];
  /** `false` where other views may be mounting with it, and have yet to say that they are there. */
  isSure: boolean;
  options: ShellOptions;
  panelRef?: Ref<HTMLDivElement>;
  onState?(level: number, state: ShellState): void;
  onGone(key: string): void;
}

/** One layer, from its first step to the end of its closing, unless an outlet of the app's draws it. */
export function Layer(props: LayerProps) {
  const { shellKey, stack, steps, isSure, options, panelRef, onState, onGone } = props;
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
  const isClaimed = useFromViews(() => viewsOf(store, 'outlet').includes(level));
  const hasWaited = useWaitForKit(store, level, isSure);

  const openers = useOpeners(!!steps);

  const [played, onPlayed] = useShellState(!!steps && hasWaited && !isClaimed);
  const state = isClaimed ? 'closed' : played;
  const isGone = !steps && state === 'closed';
  const isWaiting = !!steps && !hasWaited && !isClaimed;
  useEffect(() => {
    if (!isWaiting) onState?.(level, state);
  }, [onState, level, state, isWaiting]);
  useEffect(() => {
    if (isGone) onGone(shellKey);
  }, [onGone, shellKey, isGone]);

  return (
    <>
      <MotionHold store={store} drawn={stack} isAtRest={isGone || isClaimed || state === 'open'} />
      {state !== 'closed' && (
        <Shell {...{ panelRef, options, scope, state, step, isMultiStep, openers, onPlayed }} />
      )}
    </>
  );
}

/** It stands ahead of the shell, whose outlet is at rest from the start and would end the motion. */
function MotionHold(props: { store: Store; drawn: StackState; isAtRest: boolean }) {
  useMotionHold(props.store, props.drawn, props.isAtRest);
  return null;
}
