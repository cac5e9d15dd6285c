import { useContext, type ReactNode } from 'react';
import { type ErrorFallbackProps } from '../../core/internal';
import { ConfigContext } from '../../react/contexts';
import { useStack } from '../../react/hooks/use-stack';

export function Notice({
  kind,
  text,
  children,
}: {
  kind: string;
  text: string;
  children?: ReactNode;
}) {
  const { labels } = useContext(ConfigContext);
  const { canGoBack, pop } = useStack();
  return (
    <div data-stack-error={kind} role="alert">
      <p>{text}</p>
      {canGoBack && (
        <button type="button" onClick={pop}>
          {labels?.back ?? 'Back'}
        </button>
      )}
      {children}
    </div>
  );
}

/** What a screen shows after it throws, unless the app has an `errorFallback`. */
export function ErrorView({ retry }: ErrorFallbackProps) {
  const { labels } = useContext(ConfigContext);
  return (
    <Notice kind="" text={labels?.error ?? 'Something went wrong.'}>
      <button type="button" onClick={retry}>
        {labels?.retry ?? 'Retry'}
      </button>
    </Notice>
  );
}
