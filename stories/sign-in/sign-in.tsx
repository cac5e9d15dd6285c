import { createContext, useContext, useState, useSyncExternalStore, type FormEvent } from 'react';
import { StackHeader, StackOutlet, StackProvider } from 'stackway';
import { createStackHooks, defineScreen } from 'stackway';
import { Button, Field, Icon, List, Row } from '../support';
import { createSession, type Session } from './session';

const screens = {
  home: defineScreen(Home, { title: 'City Library' }),
  hours: defineScreen(Hours, { title: 'Opening hours' }),
  loans: defineScreen(Loans, { title: 'Your loans' }),
  holds: defineScreen(Holds, { title: 'Reservations' }),
  signIn: defineScreen(SignInForm, { title: 'Sign in' }),
};

const { useStack } = createStackHooks<typeof screens>();

const SessionContext = createContext<Session | null>(null);

export function SignIn() {
  const [session] = useState(createSession);
  return (
    <SessionContext value={session}>
      <StackProvider
        screens={screens}
        initial="home"
        swipeBack={{ mouse: true }}
        // One rule for every way in: a push, a deep link or a restore.
        beforeNavigate={({ to }) => {
          const isPrivate = to?.name === 'loans' || to?.name === 'holds';
          if (isPrivate && !session.card()) return { name: 'signIn', params: { next: to.name } };
        }}
      >
        <StackOutlet />
      </StackProvider>
    </SessionContext>
  );
}

function Home() {
  const session = useContext(SessionContext)!;
  const card = useSyncExternalStore(session.subscribe, session.card);
  const { push } = useStack();
  const lock = card ? undefined : <Icon name="lock" size={18} />;

  return (
    <>
      <StackHeader />
      <List>
        <Row title="Opening hours" start={<Icon name="clock" />} onClick={() => push('hours')} />
        <Row
          title="Your loans"
          start={<Icon name="book" />}
          end={lock}
          onClick={() => push('loans')}
        />
        <Row
          title="Reservations"
          start={<Icon name="calendar" />}
          end={lock}
          onClick={() => push('holds')}
        />
      </List>
      <div className="body centred">
        <small>{card ? `Signed in with card ${card}` : 'You are not signed in'}</small>
        {card && (
          <Button tone="secondary" onClick={() => session.set(null)}>
            Sign out
          </Button>
        )}
      </div>
    </>
  );
}

function SignInForm({ next }: { next: 'loans' | 'holds' }) {
  const session = useContext(SessionContext)!;
  const { replace } = useStack();

  function signIn(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    session.set(String(new FormData(event.currentTarget).get('card')));
    // With `replace`, Back from the next screen skips this form.
    replace(next);
  }

  return (
    <>
      <StackHeader />
      <form className="body" onSubmit={signIn}>
        <span className="emblem">
          <Icon name="lock" size={26} />
        </span>
        <h2>Sign in to see your {next === 'loans' ? 'loans' : 'reservations'}</h2>
        <Field
          label="Library card"
          name="card"
          hint="Any number will do."
          defaultValue="20417755"
          required
        />
        <Button type="submit">Sign in</Button>
      </form>
    </>
  );
}

function Hours() {
  return (
    <Table rows={{ 'Monday to Friday': '9:00–20:00', Saturday: '10:00–17:00', Sunday: 'Closed' }} />
  );
}

function Loans() {
  return (
    <Table
      rows={{
        Middlemarch: 'Due in 3 days',
        'The Odyssey': 'Due in 12 days',
        Persuasion: 'Due in 19 days',
      }}
    />
  );
}

function Holds() {
  return <Table rows={{ 'Moby-Dick': 'Ready to collect', Frankenstein: 'Second in line' }} />;
}

function Table({ rows }: { rows: Record<string, string> }) {
  return (
    <>
      <StackHeader />
      <List>
        {Object.entries(rows).map(([name, value]) => (
          <Row key={name} title={name} end={<small>{value}</small>} />
        ))}
      </List>
    </>
  );
}
