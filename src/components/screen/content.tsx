import { Suspense, useContext, useMemo } from 'react';
import type { ReactNode } from 'react';
import { optionOf, screenOf, warnOnce, type Entry, type Instance } from '../../core/internal';
import { ConfigContext } from '../../react/contexts';
import { frameOf } from '../../react/frame-of';
import { isRenderable } from '../../react/primitives';
import { hasFocus, tryFocus } from '../focus';
import { Boundary } from './boundary';
import { ErrorView } from './error-view';
import { useRemakeWarning } from './use-remake-warning';
import { View } from './view';

/** The app's screen, inside its wrapper and its boundaries. */
export function Content({ instance, entry }: { instance: Instance; entry: Entry }) {
  const config = useContext(ConfigContext);
  const { labels } = config;
  const { view, forgetFailure, wrapper: Wrapper = config.wrapper } = screenOf(config, instance);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed when the app is built
  if (process.env.NODE_ENV !== 'production') useRemakeWarning(instance, view, !!Wrapper);
  if (process.env.NODE_ENV !== 'production' && !isRenderable(view)) {
    warnOnce(
      `"${entry.name}" is no screen. Use a component, an element, \`defineScreen\` or \`lazyScreen\`.`,
    );
  }

  // The same element as before lets React skip the screen when only the provider has rendered.
  const screen = useMemo(() => <View view={view} props={entry.params} />, [view, entry.params]);

  const fallback = (optionOf(config, instance, 'fallback') as ReactNode) ?? (
    <div data-stack-loading="" role="status" aria-label={labels?.loading ?? 'Loading'} />
  );

  function onRetry() {
    forgetFailure?.(instance);
    // The button that was pressed is about to go, and would take focus with it.
    const frame = frameOf(instance);
    if (hasFocus(frame)) tryFocus(frame);
  }

  const guarded = (
    <Boundary fallback={optionOf(config, instance, 'errorFallback') ?? ErrorView} onRetry={onRetry}>
      <Suspense fallback={fallback}>{screen}</Suspense>
    </Boundary>
  );
  // The wrapper and the `errorFallback` are the app's code too.
  return (
    <Boundary fallback={ErrorView} onRetry={onRetry}>
      {Wrapper ? <Wrapper entry={entry}>{guarded}</Wrapper> : guarded}
    </Boundary>
  );
}
