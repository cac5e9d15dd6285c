import { useCallback, useEffect, useMemo } from 'react';
import { createActions, findLast, levelOf, stay } from '../../core/internal';
import type { DismissOptions, Instance, Move, Store, UiEvent } from '../../core/internal';
import { useScope, type Scope } from '../../react/contexts';
import { useModalView } from '../../react/modal-views';
import { useHeld } from '../../react/primitives';
import { checkLevel, noteView } from '../../react/set-up-warnings';
import { useStoreValue, useTitle } from '../../react/subscriptions';
import { catchFocus } from './page/openers';
import { returnFocus, useFocusTrail, useOpeners } from './return-focus';
import { useKitExit } from './use-kit-exit';
import { useLook, type DrawnVariant } from './use-look';

export interface StackModalHandle {
  /** Whether the layer has a step. */
  readonly open: boolean;
  /** What the layer asked for. `'adaptive'` comes as `'sheet'` or `'dialog'`, by the window's width. */
  readonly variant: DrawnVariant;
  /** The top step's. It and `variant` hold while the dialog closes. */
  readonly title: string | undefined;
  /** Closes this layer and those above it, once their leave guards agree. */
  dismiss: (options?: DismissOptions | UiEvent) => Move<never>;
}

/** One layer of the nearest stack, for a dialog of your own around `<StackOutlet modal>`. */
export function useStackModal(layer = 0): StackModalHandle {
  const scope = useScope('useStackModal');
  const { store } = scope;
  if (process.env.NODE_ENV !== 'production') {
    checkLevel(layer);
    noteView(store, layer);
  }
  useModalView(store, 'shell', layer);

  const topStep = useCallback(
    () => findLast(store, (each) => levelOf(each) === layer),
    [store, layer],
  );
  // A server saw the first state, and the stack may have moved on before this hydrates.
  const live = useStoreValue(scope, ({ entries }) => {
    const step = topStep();
    return step && entries.includes(step.entry) ? step.entry : undefined;
  });
  const step = useHeld(live && store.instances.get(live.id));
  const title = useTitle(step);
  const { variant } = useLook(step);
  useFocusFallback(scope, !!live);
  const hasExited = useKitExit(live ? undefined : step);
  useModalView(store, 'keeper', hasExited ? undefined : layer);

  const dismiss = useMemo(() => createDismiss(store, topStep), [store, topStep]);
  return { open: !!live, variant, title, dismiss };
}

/** A kit may ask twice for one Escape, and the second would take back a guard's question. */
function createDismiss(store: Store, topStep: () => Instance | undefined) {
  let isRepeat = false;
  const onInput = () => (isRepeat = false);

  return (options?: object) => {
    const instance = topStep();
    const { force, result } = (options ?? {}) as DismissOptions;
    const isEcho = isRepeat && store.asking.size && !force && result === undefined;
    const move =
      instance && !isEcho ? createActions({ store, instance }).dismiss(options) : stay(store);
    isRepeat = store.asking.size > 0;
    for (const type of isRepeat ? ['keydown', 'pointerdown', 'click'] : []) {
      addEventListener(type, onInput, { capture: true, once: true });
    }
    return move as Move<never>;
  };
}

/** A kit gives focus back to its own trigger, or to what had it. Here there may be neither. */
function useFocusFallback(scope: Scope, isOpen: boolean) {
  useFocusTrail(scope);
  const openers = useOpeners(isOpen);
  useEffect(() => {
    const found = openers.current;
    if (!isOpen && found) catchFocus(() => returnFocus(scope, found));
  }, [scope, isOpen, openers]);
}
