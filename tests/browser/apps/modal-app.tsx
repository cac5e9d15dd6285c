import { useState } from 'react';
import { StackLink, StackModal, StackOutlet, StackProvider, createStack } from 'stackway';
import { Dashboard, PageStyle } from './modal-page';
import { screens } from './modal-screens';

// The query string configures the app. `window.stack` and `window.other` are two stacks side by side.
const query = new URLSearchParams(location.search);
const option = (name) => query.get(name) ?? undefined;
const hasPages = query.has('pages');

const stack = createStack({ screens, initial: option('initial') ?? (hasPages ? 'home' : []) });
const other = createStack({ screens });
const events = [];
Object.assign(window, { stack, other, events, questions: [] });

export function App() {
  const [hasModal, setHasModal] = useState(true);
  Object.assign(window, { unmountModal: () => setHasModal(false) });

  const modal = hasModal && (
    <StackModal
      variant={option('variant')}
      transition={option('transition')}
      dir={option('dir')}
      snapPoints={option('snaps')?.split(',').map(Number)}
      onOpening={() => events.push('opening')}
      onOpened={() => events.push('opened')}
      onClosed={() => events.push('closed')}
    />
  );
  return (
    <StackProvider stack={stack}>
      <PageStyle />
      {hasPages ? (
        <>
          <StackOutlet />
          {modal}
        </>
      ) : (
        <Dashboard toasts={option('toasts')}>
          <StackLink to={option('to') ?? 'first'}>Open</StackLink>
          {modal}
        </Dashboard>
      )}
      <StackProvider stack={other}>
        <StackModal />
      </StackProvider>
    </StackProvider>
  );
}
