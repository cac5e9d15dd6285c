import { useContext, useState, type FormEvent } from 'react';
import { StackHeader, StackLink, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { defineScreen, useStack } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { Avatar, Browser, Button, Field, Icon, List, Row, type IconName } from '../support';
import { LoanId, loans } from './loans';
import { createSession, SessionContext, useCard, type Session } from './session';
import './sign-in.css';

const screens = { home: Home, signIn: defineScreen(SignInForm, { title: 'Sign in' }) };

const publicScreens = { library: defineScreen(Library, { title: 'City Library' }) };

const privateScreens = {
  account: defineScreen(Account, { title: 'Account' }),
  loan: defineScreen(Loan, { title: 'Your loan' }),
};

// An app lists its stacks in `Register` instead, which types `StackLink` itself.
const Link = StackLink<typeof screens & typeof publicScreens & typeof privateScreens>;

const createHistory = (url: string, session: Session) =>
  memoryHistory<typeof screens>({
    url,
    // Back, Forward and a reload never restore another member's screens or drafts.
    user: session.getCard,
    routes: {
      signIn: { path: '/sign-in', params: { next: String }, parent: 'home' },
      home: {
        path: '/',
        stacks: {
          library: { library: '/library' },
          account: {
            account: '/account',
            loan: { path: '/loans/:id', params: { id: LoanId }, parent: 'account' },
          },
        },
      },
    },
  });

export function SignIn({ url }: { url: string }) {
  const [session] = useState(createSession);
  return (
    <SessionContext value={session}>
      <Browser key={url} url={url} createHistory={(url) => createHistory(url, session)}>
        {(history) => (
          <StackProvider
            screens={screens}
            initial="home"
            plugins={[history]}
            everyStack={{
              swipeBack: { mouse: true },
              // One rule for every way in: a link, a tab, an address, Back or a reload.
              beforeNavigate({ to, href }) {
                const isPrivate = to && to.name in privateScreens;
                if (isPrivate && !session.getCard())
                  return { name: 'signIn', params: { next: href } };
              },
            }}
          >
            <StackOutlet />
          </StackProvider>
        )}
      </Browser>
    </SessionContext>
  );
}

function SignInForm({ next = '/' }: { next?: string }) {
  const { setCard } = useContext(SessionContext);
  const { openUrl } = useStack();
  const [number, setNumber] = useState('20417755');

  function signIn(event: FormEvent) {
    event.preventDefault();
    setCard(number);
    // Anyone can write a `?next=`, so what is not this app's opens the fallback.
    // With `replace`, Back skips this form.
    openUrl(next, { replace: true, fallback: '/' });
  }

  return (
    <>
      <StackHeader />
      <form className="body" onSubmit={signIn}>
        <span className="emblem">
          <Icon name="lock" size={26} />
        </span>
        <h2>Sign in to see your loans</h2>
        <Field
          label="Library card"
          hint="Any number will do."
          value={number}
          onChange={(event) => setNumber(event.target.value)}
          required
        />
        <Button type="submit">Sign in</Button>
      </form>
    </>
  );
}

function SignOutButton() {
  const { setCard } = useContext(SessionContext);
  const { revalidate } = useStack();

  function signOut() {
    setCard(null);
    // Asks the guard again about every screen of every stack, and forgets what history has stored.
    revalidate();
  }

  return (
    <Button tone="secondary" onClick={signOut}>
      Sign out
    </Button>
  );
}

function Home() {
  return (
    <StackTabs
      aria-label="Sections"
      backBehavior="initial"
      tabs={{
        library: { label: tab('book', 'Library'), screens: publicScreens, initial: 'library' },
        account: { label: tab('user', 'Account'), screens: privateScreens, initial: 'account' },
      }}
    />
  );
}

const tab = (icon: IconName, text: string) => (
  <span className="library-tab">
    <Icon name={icon} /> {text}
  </span>
);

function Library() {
  const card = useCard();
  return (
    <>
      <StackHeader />
      <div className="body">
        <h2>Opening hours</h2>
        <dl className="facts">
          <dt>Weekdays</dt>
          <dd>9:00–20:00</dd>
          <dt>Saturday</dt>
          <dd>10:00–17:00</dd>
          <dt>Sunday</dt>
          <dd>Closed</dd>
        </dl>
      </div>
      <Link to="account" action="navigate" asChild>
        <Row
          title="Your loans"
          detail={card ? `Card ${card}` : 'For members'}
          start={<Icon name={card ? 'book' : 'lock'} />}
        />
      </Link>
    </>
  );
}

function Account() {
  const card = useCard();
  return (
    <>
      <StackHeader />
      <h2 className="caption">On loan to card {card}</h2>
      <List>
        {LoanId.options.map((id) => (
          <Link key={id} to="loan" params={{ id }} asChild>
            <Row
              title={loans[id].title}
              detail={`Due in ${loans[id].daysLeft} days`}
              start={<Avatar name={loans[id].title} />}
            />
          </Link>
        ))}
      </List>
      <div className="body">
        <SignOutButton />
      </div>
    </>
  );
}

function Loan({ id }: { id: LoanId }) {
  const { title, author, daysLeft, branch } = loans[id];
  return (
    <>
      <StackHeader />
      <div className="body centred">
        <Avatar name={title} size={72} />
        <h2>{title}</h2>
        <dl className="facts">
          <dt>Author</dt>
          <dd>{author}</dd>
          <dt>Due</dt>
          <dd>In {daysLeft} days</dd>
          <dt>Return to</dt>
          <dd>{branch}</dd>
        </dl>
      </div>
    </>
  );
}
