import { createElement, isValidElement, Suspense, useContext, useMemo } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { optionOf, screenOf } from '../../core/config';
import type { Entry } from '../../core/entry';
import { warnOnce } from '../../core/errors';
import type { Instance } from '../../core/instance';
import { ConfigContext } from '../../react/contexts';
import { Boundary } from './boundary';
import { ErrorView } from './error-view';

/** The app's screen, inside its wrapper and its boundaries. */
export function Content({ instance, entry }: { instance: Instance; entry: Entry }) {
  const config = useContext(ConfigContext);
  const { wrapper: Wrapper, labels } = config;
  const { view, forgetFailure } = screenOf(config, instance);
  if (process.env.NODE_ENV !== 'production') warnIfRemade(instance, view);

  // The same element as before lets React skip the screen when only the provider has rendered.
  const screen = useMemo(
    () => (isValidElement(view) ? view : createElement(view as ComponentType, entry.params)),
    [view, entry.params],
  );

  const fallback = (optionOf(config, instance, 'fallback') as ReactNode) ?? (
    <div data-stack-loading="" role="status" aria-label={labels?.loading ?? 'Loading'} />
  );
  const guarded = (
    <Boundary
      fallback={optionOf(config, instance, 'errorFallback') ?? ErrorView}
      onRetry={() => forgetFailure?.(instance)}
    >
      <Suspense fallback={fallback}>{screen}</Suspense>
    </Boundary>
  );
  return Wrapper ? <Wrapper entry={entry}>{guarded}</Wrapper> : guarded;
}

/** A hot reload also brings a new function, but seldom one with the same source and no name. */
function warnIfRemade({ screen, entry }: Instance, view: unknown) {
  if (typeof view !== 'function' || view === screen.view) return;
  if (String(view) !== String(screen.view) || /^[A-Z]/.test(view.name)) return;
  warnOnce(
    `The component of "${entry.name}" is made anew on each render, so the screen loses its state. Define it outside, or use an element: { ${entry.name}: <Screen … /> }.`,
  );
}
