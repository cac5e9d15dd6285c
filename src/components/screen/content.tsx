import { Suspense, useContext, useEffect, useMemo } from 'react';
import { optionOf, report, screenOf, discardPreloadAround, warnOnce } from '../../core/internal';
import type { Entry } from '../../core/internal';
import { frameOf } from '../../document/frame-of';
import { ConfigContext, type ScreenScope } from '../../react/contexts';
import { isRenderable } from '../../react/primitives';
import { useTreeUpdates } from '../../react/subscriptions';
import { hasFocus, tryFocus } from '../focus';
import { announceContent } from './announce-content';
import { Boundary } from './boundary';
import { ErrorView } from './error-view';
import { Fallback } from './fallback';
import { Outcome } from './outcome';
import { useIsDeferred } from './use-is-deferred';
import { useRemakeWarning } from './use-remake-warning';
import { View } from './view';

/** The app's screen, inside its wrapper and its boundaries. */
export function Content({ scope, entry }: { scope: ScreenScope; entry: Entry }) {
  const { store, instance, first } = scope;
  const config = useContext(ConfigContext);
  const definition = screenOf(config, instance);
  const { view, load, loading, forgetFailure, wrapper: Wrapper = config.wrapper } = definition;

  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed when the app is built
  if (process.env.NODE_ENV !== 'production') useRemakeWarning(instance, view, !!Wrapper);
  if (process.env.NODE_ENV !== 'production' && !isRenderable(view)) {
    warnOnce(
      `"${entry.name}" is no screen. Use a component, an element, \`defineScreen\` or \`lazyScreen\`.`,
    );
  }

  useTreeUpdates(load && store, () => load && loading!.follow(scope));
  const answer = instance.data?.answer;
  useEffect(() => answer && announceContent(instance), [instance, answer]);
  const mayBeServed = first.entries.includes(entry);
  const isDeferred = useIsDeferred(
    instance,
    !mayBeServed && optionOf(config, instance, 'deferRender'),
  );
  // A restored entry that is covered has yet to load, and would keep a server waiting for ever.
  const isWaiting = isDeferred || (load && !instance.data);

  // The same element as before lets React skip the screen when only the provider has rendered.
  const screen = useMemo(() => <View view={view} props={entry.params} />, [view, entry.params]);

  // A new element shows the data at once, where React's own retry may wait 300 ms. But it would
  // also throw away a server's HTML that has yet to hydrate.
  const shown = mayBeServed && !answer?.thrown ? undefined : answer;
  const body = useMemo(
    () => (
      <Suspense fallback={<Fallback instance={instance} />}>
        <Outcome instance={instance} answer={shown}>
          {screen}
        </Outcome>
      </Suspense>
    ),
    [instance, shown, screen],
  );

  const handlers = {
    instance,
    inputs: [entry.params, answer],
    onError: (error: unknown) => discardPreloadAround(scope) || report(error),
    onRetry() {
      forgetFailure?.(instance);
      if (answer?.thrown) instance.data!.reload();
      // The button that was pressed is about to go, and would take focus with it.
      const frame = frameOf(instance);
      if (hasFocus(frame)) tryFocus(frame);
    },
  };

  const guarded = (
    <Boundary {...handlers} fallback={optionOf(config, instance, 'errorFallback') ?? ErrorView}>
      {isWaiting ? <Fallback instance={instance} /> : body}
    </Boundary>
  );

  const wrapped = Wrapper ? <Wrapper entry={entry}>{guarded}</Wrapper> : guarded;

  // The wrapper and the `errorFallback` are the app's code too.
  return (
    <Boundary {...handlers} fallback={ErrorView}>
      {Wrapper && load ? (
        <Suspense fallback={<Fallback instance={instance} />}>{wrapped}</Suspense>
      ) : (
        wrapped
      )}
    </Boundary>
  );
}
