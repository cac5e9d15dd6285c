'use client';

import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { StackHeader, StackOutlet, StackProvider, useScreenState, useStack } from 'stackway';
import { browserHistory } from 'stackway/history';

function Workspace() {
  const { push } = useStack();
  const [name, setName] = useScreenState('name', '');
  return (
    <div className="step">
      <label>
        Workspace
        <input value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <button onClick={() => push('plan', { name })}>Choose a plan</button>
    </div>
  );
}

function Plan({ name }) {
  const { push } = useStack();
  return (
    <div className="step">
      <button onClick={() => push('summary', { name, plan: 'Solo' })}>Solo</button>
      <button onClick={() => push('summary', { name, plan: 'Studio' })}>Studio</button>
    </div>
  );
}

function Summary({ name, plan }) {
  const { popToRoot } = useStack();
  const router = useRouter();

  async function create() {
    // Going back in history would make Next.js drop the page that it is loading.
    await popToRoot().finished;
    router.push('/help');
  }

  return (
    <div className="step">
      <p>
        {name} will start on the {plan} plan.
      </p>
      <button onClick={create}>Create workspace</button>
      <Link href="/pricing">Compare prices</Link>
    </div>
  );
}

const screens = { workspace: Workspace, plan: Plan, summary: Summary };

export function Wizard() {
  return (
    <StackProvider
      screens={screens}
      initial="workspace"
      plugins={[browserHistory({ mode: 'state' })]}
    >
      <div className="card">
        <StackHeader title="Your account" />
        <StackOutlet />
      </div>
    </StackProvider>
  );
}
