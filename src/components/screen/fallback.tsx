import { useContext, type ReactNode } from 'react';
import { optionOf, type Instance } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { ConfigContext } from '../../react/contexts';
import { useClientLayoutEffect } from '../../react/primitives';
import { focusContent, hasFocus } from '../focus';
import { announceContent } from './announce-content';

/** Stands in for a screen's content, and hands on to it the focus, or the announcement. */
export function Fallback({ instance }: { instance: Instance }) {
  const config = useContext(ConfigContext);

  useClientLayoutEffect(
    () => () => {
      const frame = frameOf(instance);
      const hadFocus = hasFocus(frame);
      queueMicrotask(() => (hadFocus ? focusContent(frame!) : announceContent(instance)));
    },
    [instance],
  );

  return (
    (optionOf(config, instance, 'fallback') as ReactNode) ?? (
      <div data-stack-loading="" role="status" aria-label={config.labels?.loading ?? 'Loading'} />
    )
  );
}
