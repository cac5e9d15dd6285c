import { forwardRef } from 'react';
import { useScope } from '../../react/contexts';
import { useModalView } from '../../react/modal-views';
import { noteView } from '../../react/set-up-warnings';
import { Layers } from './layers';
import { checkShellOptions, sharedOptions, type StackModalProps } from './modal-props';

/** Draws a stack's dialogs, and lends their look to the stacks inside it that have none of these. */
export const StackModal = /* @__PURE__ */ forwardRef<HTMLDivElement, StackModalProps>(
  function StackModal({ onOpening, onOpened, onClosed, ...options }, ref) {
    const { store } = useScope('<StackModal>');
    if (process.env.NODE_ENV !== 'production') {
      if (process.env.NODE_ENV !== 'production') checkShellOptions(options);
      noteView(store, 'modal');
    }
    useModalView(store, 'lender', <Layers options={sharedOptions(options)} isBorrowed />);

    return <Layers options={options} panelRef={ref} events={{ onOpening, onOpened, onClosed }} />;
  },
);
