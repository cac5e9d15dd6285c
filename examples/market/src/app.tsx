import { StackHeader, StackModal, StackOutlet, StackProvider, type WrapperProps } from 'stackway';
import { user } from './data/stores';
import { history } from './routes';
import { screens } from './screens';
import { Failed, Missing } from './ui/notices';

const PRIVATE = ['checkout', 'orders', 'order'];

export function App() {
  return (
    <StackProvider
      screens={screens}
      initial="home"
      plugins={[history]}
      everyStack={{
        wrapper: WithHeader,
        errorFallback: Failed,
        notFoundFallback: Missing,
        pendingMs: 300,
        beforeNavigate({ to, href, cause }) {
          if (!to || !PRIVATE.includes(to.name) || user.get()) return;
          // Someone who has just signed out is not asked to sign in again.
          return cause === 'revalidate' ? false : { name: 'signIn', params: { next: href } };
        },
      }}
    >
      <StackOutlet role="main" className="h-dvh" />
      <StackModal />
    </StackProvider>
  );
}

/** The header is there while a screen loads, and if it fails. */
function WithHeader({ children }: WrapperProps) {
  return (
    <>
      <StackHeader />
      {children}
    </>
  );
}
