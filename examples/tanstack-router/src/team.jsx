import { Link, useBlocker, useNavigate } from '@tanstack/react-router';
import { createContext, use, useState } from 'react';
import { StackHeader, StackModal, StackProvider, useScreenState, useStack } from 'stackway';
import { browserHistory } from 'stackway/history';

const AddMember = createContext(null);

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
  const addMember = use(AddMember);
  const navigate = useNavigate();

  // The dialog saves for itself. If its opener awaited the result instead, the dialog would stay
  // shut after a reload, and after Back from the billing page.
  function choose(role) {
    const member = { email, role };
    addMember(member);
    // A result finishes the dialog, so Forward can't send the invitation again.
    dismiss({ result: member });
    if (role === 'owner') navigate({ to: '/billing' });
  }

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

function Invitations({ invited }) {
  const { push } = useStack();
  return (
    <p>
      <button onClick={() => push('person')}>Invite</button>{' '}
      <output>{invited.map(({ email, role }) => `${email} (${role})`).join(', ')}</output>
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
  const [invited, setInvited] = useState([]);
  const addMember = (member) => setInvited((others) => [...others, member]);
  return (
    <StackProvider screens={screens} modal plugins={[browserHistory({ mode: 'state' })]}>
      <h1>Team</h1>
      <Invitations invited={invited} />
      <WelcomeNote />
      <AddMember value={addMember}>
        <StackModal />
      </AddMember>
    </StackProvider>
  );
}
