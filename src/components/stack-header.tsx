import {
  forwardRef,
  useContext,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { allowsBack, chainOf, createActions, findLast, firstStepOf } from '../core/internal';
import type { StackState } from '../core/internal';
import { ConfigContext, useScope, type Scope } from '../react/contexts';
import { useHeld, useIsHydrating } from '../react/primitives';
import { useStoreValue, useTitle } from '../react/subscriptions';
import { leaveStack, prepareBack } from './header-moves';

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
      children,
      ...domProps
    } = props;
    const scope = useScope('<StackHeader>');
    const config = useContext(ConfigContext);
    const { subject, isFirst, hasSteps } = useSubject(scope);
    // The dialog may be an outer stack's.
    const dialog = chainOf(scope).find(({ instance, hasStep }) => instance?.modal || hasStep);

    const canGoBack = subject && (hasSteps || (!isFirst && allowsBack(config, subject)));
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
              data-stack-back=""
              aria-label={backLabel ?? config.labels?.back ?? 'Back'}
              onClick={goBack}
            >
              <Icon path="m15 5-7 7 7 7" />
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
              aria-label={closeLabel ?? config.labels?.close ?? 'Close'}
              onClick={() => (dialog ? createActions(dialog).dismiss() : leaveStack(scope))}
            >
              <Icon path="m7 7 10 10M17 7 7 17" />
            </button>
          )}
        </div>
        {children}
      </div>
    );
  },
);

/** The screen that a header describes. One that is leaving with its screen or dialog holds still. */
function useSubject(scope: Scope) {
  const live = useStoreValue(scope, (state) => subjectOf(scope, state));
  const held = useHeld(live);
  const subject = scope.instance ?? (scope.hasStep ? held : live);
  // Selected as an entry, so that a title follows `setParams`.
  useStoreValue(scope, () => subject?.entry);
  const isFirst = useStoreValue(scope, (state) => {
    if (!live || live.gone) return;
    return live.entry.id === (live.modal ? firstStepOf(live)!.entry : state.entries[0])?.id;
  });
  const hasSteps = useStoreValue(
    scope,
    (state) => state === scope.store.state && !!subject?.memory.paramsSteps?.length,
  );
  return { subject, isFirst: useHeld(isFirst), hasSteps };
}

function subjectOf({ store, instance, hasStep }: Scope, { entries, pageCount }: StackState) {
  if (hasStep && !instance) return findLast(store, hasStep);
  const entry = instance?.entry ?? entries[pageCount - 1];
  return entry && store.instances.get(entry.id);
}

function Icon({ path }: { path: string }) {
  return (
    <svg width="24" height="24" fill="none" stroke="currentColor" strokeWidth="2" aria-hidden>
      <path d={path} />
    </svg>
  );
}
