import { useCallback, useState, type Ref } from 'react';
import type { Instance } from '../../core/internal';
import { useScope } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { useStoreValue } from '../../react/subscriptions';
import { Layer, shellKeyOf } from './layer';
import { sharedOptions, type ModalEvents, type ShellOptions } from './modal-props';
import { watchDismissal } from './page/dismissal';
import { undoAll } from './page/undo';
import { useFocusTrail } from './return-focus';
import { watchClicks } from './use-second-tap';
import { useModalEvents, useMotionHold } from './use-shell-state';

interface LayersProps {
  options: ShellOptions;
  panelRef?: Ref<HTMLDivElement>;
  events?: ModalEvents;
}

/** One shell for each layer that is open, or still closing. */
export function Layers({ options, panelRef, events }: LayersProps) {
  const scope = useScope('<StackModal>');
  const stack = useStoreValue(scope, (state) => state);
  useFocusTrail(scope);
  useClientLayoutEffect(() => undoAll([watchDismissal(), watchClicks()]), []);
  useMotionHold(scope.store, stack, true);

  const open = new Map<string, Instance[]>();
  for (const { id } of stack.entries.slice(stack.pageCount)) {
    const step = scope.store.instances.get(id);
    const key = step && shellKeyOf(step);
    if (key) (open.get(key) ?? open.set(key, []).get(key)!).push(step);
  }

  const [kept, keep] = useState<string[]>([]);
  const keys = [...new Set([...kept, ...open.keys()])];
  if (keys.length > kept.length) keep(keys);

  const tell = useModalEvents(events);
  const onGone = useCallback(
    (key: string) => keep((all) => all.filter((each) => each !== key)),
    [keep],
  );

  return keys.map((key) => {
    const isFirst = !parseInt(key);
    return (
      <Layer
        key={key}
        shellKey={key}
        stack={stack}
        steps={open.get(key)}
        options={isFirst ? options : sharedOptions(options)}
        panelRef={isFirst ? panelRef : undefined}
        onState={tell}
        onGone={onGone}
      />
    );
  });
}
