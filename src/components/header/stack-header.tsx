import {
  forwardRef,
  useContext,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { allowsBack, chainOf, createActions } from '../../core/internal';
import { ConfigContext, useScope } from '../../react/contexts';
import { useIsHydrating } from '../../react/primitives';
import { useTitle } from '../../react/subscriptions';
import { leaveStack, prepareBack } from './moves';
import { useSubject } from './use-subject';

export interface StackHeaderProps extends Omit<HTMLAttributes<HTMLDivElement>, 'title'> {
  /** @default the screen's `title` option */
  title?: ReactNode;
  /** Shown after the back button. */
  left?: ReactNode;
  /** Shown before the close button. */
  right?: ReactNode;
  /** @default whether there is a params step or an entry to go back to (in a dialog: within the dialog) */
  showBack?: boolean;
  /** On a page, it leaves the screen that holds the stack. @default whether the header is in a dialog */
  showClose?: boolean;
  /** `event.preventDefault()` stops the move. */
  onBack?: (event: MouseEvent<HTMLButtonElement>) => void;
  /** @default the provider's `labels.back` */
  backLabel?: string;
  /** @default the provider's `labels.close` */
  closeLabel?: string;
  /** Words beside the back arrow. They name the button, unless there is a `backLabel`. */
  backText?: ReactNode;
  /** The same, for Close. */
  closeText?: ReactNode;
}

/** A heading with Back and Close. Inside a screen it describes that screen; outside, the top one. */
export const StackHeader = /* @__PURE__ */ forwardRef<HTMLDivElement, StackHeaderProps>(
  function StackHeader(props, ref) {
    const {
      title,
      left,
      right,
      showBack,
      showClose,
      onBack,
      backLabel,
      closeLabel,
      backText,
      closeText,
      children,
      ...domProps
    } = props;
    const scope = useScope('<StackHeader>');
    const config = useContext(ConfigContext);
    const [subject, beneath, hasSteps] = useSubject(scope);
    // The dialog may be an outer stack's.
    const dialog = chainOf(scope).find(({ instance, hasStep }) => instance?.modal || hasStep);

    const canGoBack = subject && (hasSteps || (beneath !== null && allowsBack(config, subject)));
    const leadsToList = beneath === 'list' && !hasSteps && !showBack;
    const ownTitle = useTitle(title === undefined || title === null ? subject : undefined);
    const heading = title ?? ownTitle;
    // A server may have drawn this before the data came, and it may hydrate after, or the reverse.
    const mayDiffer = useIsHydrating() && !!subject?.screen.load;
    const Heading = dialog ? 'h2' : 'h1';

    function goBack(event: MouseEvent<HTMLButtonElement>) {
      const move = prepareBack(scope, subject);
      onBack?.(event);
      if (!event.defaultPrevented) move();
    }

    return (
      <div {...domProps} ref={ref} data-stack-header="">
        <div>
          {(showBack ?? canGoBack) && (
            <button
              type="button"
              data-stack-back={leadsToList ? 'list' : ''}
              data-text={backText ? '' : undefined}
              aria-label={backLabel ?? (backText ? undefined : (config.labels?.back ?? 'Back'))}
              onClick={goBack}
            >
              <Icon path="m15 5-7 7 7 7" />
              {!!backText && <span>{backText}</span>}
            </button>
          )}
          {left}
        </div>
        {heading || mayDiffer ? (
          // In a fragment the text is a new node, which takes the place of the server's.
          <Heading suppressHydrationWarning={mayDiffer}>
            {mayDiffer ? (heading ?? '') : <>{heading}</>}
          </Heading>
        ) : (
          <span />
        )}
        <div>
          {right}
          {(showClose ?? dialog) && (
            <button
              type="button"
              data-stack-close=""
              data-text={closeText ? '' : undefined}
              aria-label={closeLabel ?? (closeText ? undefined : (config.labels?.close ?? 'Close'))}
              onClick={() => (dialog ? createActions(dialog).dismiss() : leaveStack(scope))}
            >
              {!!closeText && <span>{closeText}</span>}
              <Icon path="m7 7 10 10M17 7 7 17" />
            </button>
          )}
        </div>
        {children}
      </div>
    );
  },
);

function Icon({ path }: { path: string }) {
  return (
    <svg width="24" height="24" fill="none" stroke="currentColor" strokeWidth="2" aria-hidden>
      <path d={path} />
    </svg>
  );
}
