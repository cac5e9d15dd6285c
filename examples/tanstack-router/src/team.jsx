import { Link, useBlocker, useNavigate } from '@tanstack/react-router';
import { useState } from 'react';
import { StackHeader, StackModal, StackProvider, useScreenState, useStack } from 'stackway';
import { browserHistory } from 'stackway/history';

function Person() {
  const { push } = useStack();
  const [email, setEmail] = useScreenState('email', '');
  return (
    <>
      <StackHeader title="Who is joining?" />
      <div className="step">
        <label>
          Email
          <input value={email} onChange={(event) => setEmail(event.target.value)} />
        </label>
        <button onClick={() => push('role', { email })}>Choose a role</button>
      </div>
    </>
  );
}

function Role({ email }) {
  const { dismiss } = useStack();
  const choose = (role) => dismiss({ result: { email, role } });
  return (
    <>
      <StackHeader title="What can they do?" />
      <div className="step">
        <button onClick={() => choose('owner')}>Edit and pay</button>
        <button onClick={() => choose('editor')}>Edit</button>
        <Link to="/billing">See what a seat costs</Link>
      </div>
    </>
  );
}

function Invitations() {
  const { push } = useStack();
  const navigate = useNavigate();
  const [invited, setInvited] = useState([]);

  async function invite() {
    const person = await push('person').result;
    if (!person) return;
    setInvited((others) => [...others, `${person.email} (${person.role})`]);
    if (person.role === 'owner') navigate({ to: '/billing' });
  }

  return (
    <p>
      <button onClick={invite}>Invite</button> <output>{invited.join(', ')}</output>
    </p>
  );
}

/** TanStack Router's own blocker. Steps of the dialog keep the path, so it lets them pass. */
function WelcomeNote() {
  const [note, setNote] = useState('');
  const blocker = useBlocker({
    shouldBlockFn: ({ current, next }) => current.pathname !== next.pathname,
    disabled: note === '',
    withResolver: true,
  });
  return (
    <div className="step">
      <label>
        Note
        <input value={note} onChange={(event) => setNote(event.target.value)} />
      </label>
      {blocker.status === 'blocked' && (
        <p role="alert">
          Your note will be lost. <button onClick={blocker.reset}>Stay</button>{' '}
          <button onClick={blocker.proceed}>Leave</button>
        </p>
      )}
    </div>
  );
}

const screens = { person: Person, role: Role };

export function Team() {
  return (
    <StackProvider screens={screens} modal plugins={[browserHistory({ mode: 'state' })]}>
      <h1>Team</h1>
      <Invitations />
      <WelcomeNote />
      <StackModal />
    </StackProvider>
  );
}
