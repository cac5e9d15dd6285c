import { useContext } from 'react';
import { optionOf, type ErrorFallbackProps, type Instance } from '../../core/internal';
import { ConfigContext } from '../../react/contexts';
import { useStack } from '../../react/hooks/use-stack';
import { draw } from './view';

/** What a screen shows after it throws, unless the app has an `errorFallback`. With no `retry`, it was not found. */
export function ErrorView({ retry }: Partial<ErrorFallbackProps>) {
  const { labels } = useContext(ConfigContext);
  const { canGoBack, pop } = useStack();
  return (
    <div data-stack-error={retry ? '' : 'not-found'} role="alert">
      <p>
        {retry ? (labels?.error ?? 'Something went wrong.') : (labels?.notFound ?? 'Not found.')}
      </p>
      {canGoBack && (
        <button type="button" onClick={pop}>
          {labels?.back ?? 'Back'}
        </button>
      )}
      {retry && (
        <button type="button" onClick={retry}>
          {labels?.retry ?? 'Retry'}
        </button>
      )}
    </div>
  );
}

export function NotFoundView({ instance }: { instance: Instance }) {
  return draw(optionOf(useContext(ConfigContext), instance, 'notFoundFallback') ?? ErrorView, {});
}
