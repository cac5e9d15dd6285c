import { StackLink, useStack } from 'stackway';
import { basket, network, user, useStore } from '../data/stores';
import { Choices } from '../ui/fields';
import { Icon } from '../ui/icon';

const NETWORKS = [
  { name: 'Normal', detail: 'Answers in 150 ms' },
  { name: 'Slow', detail: 'Answers in 1.5 s' },
  { name: 'Failing', detail: 'Answers with an error' },
];

export function Account() {
  const email = useStore(user);
  return (
    <div className="column">
      <div className="flex items-center gap-4">
        <Icon name="account" className="size-14 rounded-full bg-tint p-3 text-accent" />
        <p className="me-auto min-w-0 truncate font-medium">{email ?? 'You are a guest'}</p>
        {email ? (
          <SignOut />
        ) : (
          <StackLink to="signIn" params={{ next: '/account' }} className="button primary shrink-0">
            Sign in
          </StackLink>
        )}
      </div>
      <StackLink
        to="orders"
        className="row justify-between rounded-xl border border-line font-medium"
      >
        Your orders <Icon name="next" />
      </StackLink>
      <Choices
        legend="Try the app on another network"
        options={NETWORKS}
        value={useStore(network)}
        onChange={network.set}
      />
    </div>
  );
}

function SignOut() {
  const { revalidate } = useStack();
  function signOut() {
    user.set(null);
    // `revalidate` forgets what the stacks hold. The basket is the app's to clear.
    basket.set([]);
    revalidate();
  }
  return (
    <button className="button shrink-0" onClick={signOut}>
      Sign out
    </button>
  );
}
