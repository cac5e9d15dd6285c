import { useContext } from 'react';
import type { ErrorFallbackProps } from '../../core/internal';
import { ConfigContext } from '../../react/contexts';
import { useStack } from '../../react/hooks/use-stack';

/** What a screen shows after it throws, unless the app has an `errorFallback`. */
export function ErrorView({ retry }: ErrorFallbackProps) {
  const { labels } = useContext(ConfigContext);
  const { canGoBack, pop } = useStack();
  return (
    <div data-stack-error="" role="alert">
      <p>{labels?.error ?? 'Something went wrong.'}</p>
      {canGoBack && (
        <button type="button" onClick={pop}>
          {labels?.back ?? 'Back'}
        </button>
      )}
      <button type="button" onClick={retry}>
        {labels?.retry ?? 'Retry'}
      </button>
    </div>
  );
}
