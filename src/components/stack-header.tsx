import {
  forwardRef,
  useContext,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { createActions } from '../core/actions';
import { optionOf, titleOf } from '../core/config';
import type { StackState } from '../core/stack';
import { ConfigContext, useScope, type Scope } from '../react/contexts';
import { useHeld } from '../react/use-held';
import { useStoreValue } from '../react/use-store-value';

export interface StackHeaderProps extends Omit<HTMLAttributes<HTMLDivElement>, 'title'> {
  /** @default the screen's `title` option */
  title?: ReactNode;
  /** Shown after the back button. */
  left?: ReactNode;
  /** Shown before the close button. */
  right?: ReactNode;
  /** @default whether there is an entry to go back to (in a dialog: within the dialog) */
  showBack?: boolean;
  /** @default whether the header is in a dialog */
  showClose?: boolean;
  /** `event.preventDefault()` stops the pop. */
  onBack?: (event: MouseEvent<HTMLButtonElement>) => void;
  /** @default the provider's `labels.back` */
  backLabel?: string;
  /** @default the provider's `labels.close` */
  closeLabel?: string;
}

/** A heading with Back and Close. Inside a screen it describes that screen; outside, the top one. */
export const StackHeader = /* @__PURE__ */ forwardRef<HTMLDivElement, StackHeaderProps>(
  function StackHeader(props, ref) {
    const { title, left, right, showBack, showClose, onBack, ...others } = props;
    const { backLabel, closeLabel, children, ...rest } = others;
    const scope = useScope('<StackHeader>');
    const { store, modal, parent } = scope;
    const config = useContext(ConfigContext);

    const instance = useHeld(useStoreValue(scope, (state) => subjectOf(scope, state)));
    // Selected as an entry, so that a title follows `setParams`.
    useStoreValue(scope, () => instance?.entry);
    const isFirst = useHeld(
      useStoreValue(scope, (state) => {
        const subject = subjectOf(scope, state);
        return subject && subject.entry.id === state.entries[modal ? state.pageCount : 0]?.id;
      }),
    );

    const canGoBack = instance && !isFirst && optionOf(config, instance, 'allowBack') !== false;
    const heading = title ?? (instance && titleOf(config, instance));
    const Heading = modal || parent?.modal ? 'h2' : 'h1';
    const actions = () => createActions(store, scope.instance);

    function goBack(event: MouseEvent<HTMLButtonElement>) {
      onBack?.(event);
      if (!event.defaultPrevented) actions().pop();
    }

    return (
      <div {...rest} ref={ref} data-stack-header="">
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
        {heading ? <Heading>{heading}</Heading> : <span />}
        <div>
          {right}
          {(showClose ?? modal) && (
            <button
              type="button"
              data-stack-close=""
              aria-label={closeLabel ?? config.labels?.close ?? 'Close'}
              onClick={() => actions().dismiss()}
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

/** The screen that a header describes, for as long as that is on the stack. */
function subjectOf({ store, instance, modal }: Scope, { entries, pageCount }: StackState) {
  const top = modal ? pageCount < entries.length && entries.at(-1) : entries[pageCount - 1];
  const entry = instance?.entry ?? top;
  return entry ? store.instances.get(entry.id) : undefined;
}

function Icon({ path }: { path: string }) {
  return (
    <svg width="24" height="24" fill="none" stroke="currentColor" strokeWidth="2" aria-hidden>
      <path d={path} />
    </svg>
  );
}
