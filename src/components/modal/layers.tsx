import { useCallback, useState, type Ref } from 'react';
import { levelOf, type Instance } from '../../core/internal';
import { undoAll } from '../../dom/undo';
import { useScope } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { useStoreValue } from '../../react/subscriptions';
import { Layer, shellKeyOf } from './layer';
import { sharedOptions, type ModalEvents, type ShellOptions } from './modal-props';
import { watchDismissal } from './page/dismissal';
import { useFocusTrail } from './return-focus';
import { watchClicks } from './use-second-tap';
import { useModalEvents, useMotionHold } from './use-shell-state';

interface LayersProps {
  options: ShellOptions;
  /** It draws for a nested stack, whose own `<StackModal>` may yet mount with a layer. */
  isBorrowed?: boolean;
  panelRef?: Ref<HTMLDivElement>;
  events?: ModalEvents;
}

/** One shell for each layer that is open, or still closing. */
export function Layers({ options, isBorrowed, panelRef, events }: LayersProps) {
  const scope = useScope('<StackModal>');
  const stack = useStoreValue(scope, (state) => state);
  const [isMounted, setMounted] = useState(false);
  useClientLayoutEffect(() => {
    setMounted(true);
    return undoAll([watchDismissal(), watchClicks()]);
  }, []);
  useFocusTrail(scope);
  useMotionHold(scope.store, stack, true);

  const open = new Map<string, Instance[]>();
  for (const { id } of stack.entries.slice(stack.pageCount)) {
    const step = scope.store.instances.get(id);
    const key = step && shellKeyOf(step);
    if (key) (open.get(key) ?? open.set(key, []).get(key)!).push(step);
  }

  const [kept, keep] = useState(() => new Map<string, number>());
  const levels = new Map(kept);
  open.forEach(([step], key) => levels.set(key, levelOf(step!)!));
  if (levels.size > kept.size) keep(levels);
  const onGone = useCallback(
    (key: string) => keep((all) => new Map([...all].filter(([each]) => each !== key))),
    [keep],
  );

  // A shell that is closing may share its level with the one that follows it.
  const newest = new Map([...levels.keys(), ...open.keys()].map((key) => [levels.get(key), key]));
  const tell = useModalEvents(events);

  return [...levels].map(([key, level]) => {
    const isNewest = newest.get(level) === key;
    const own = isNewest ? options : { ...options, id: undefined };
    return (
      <Layer
        key={key}
        shellKey={key}
        stack={stack}
        steps={open.get(key)}
        isSure={isMounted && !isBorrowed}
        options={level ? sharedOptions(options) : own}
        panelRef={isNewest && !level ? panelRef : undefined}
        onState={isNewest ? tell : undefined}
        onGone={onGone}
      />
    );
  });
}
