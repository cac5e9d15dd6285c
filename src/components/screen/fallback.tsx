import { useContext, type ReactNode } from 'react';
import { optionOf, type Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { ConfigContext } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { focusContent, hasFocus } from '../focus';

/** Stands in for a screen's content, and hands focus on to it. */
export function Fallback({ instance }: { instance: Instance }) {
  const config = useContext(ConfigContext);

  useClientLayoutEffect(
    () => () => {
      const frame = frameOf(instance);
      if (hasFocus(frame)) queueMicrotask(() => focusContent(frame!));
    },
    [instance],
  );

  return (
    (optionOf(config, instance, 'fallback') as ReactNode) ?? (
      <div data-stack-loading="" role="status" aria-label={config.labels?.loading ?? 'Loading'} />
    )
  );
}
