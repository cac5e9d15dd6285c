import { useContext, type ReactNode } from 'react';
import { isOnTop, optionOf, titleOf, type Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { ConfigContext } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { announceContent, focusContent, hasFocus } from '../focus';

/** Stands in for a screen's content, and hands on to it the focus, or the announcement. */
export function Fallback({ instance }: { instance: Instance }) {
  const config = useContext(ConfigContext);

  useClientLayoutEffect(
    () => () => {
      const frame = frameOf(instance);
      const hadFocus = hasFocus(frame);
      queueMicrotask(() => {
        if (hadFocus) focusContent(frame!);
        else if (frame?.isConnected && isOnTop(instance))
          announceContent(frame, titleOf(instance.store.config, instance));
      });
    },
    [instance],
  );

  return (
    (optionOf(config, instance, 'fallback') as ReactNode) ?? (
      <div data-stack-loading="" role="status" aria-label={config.labels?.loading ?? 'Loading'} />
    )
  );
}
