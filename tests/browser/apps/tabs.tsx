import 'stackway/styles.css';
import { StackHeader, StackModal, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { defineScreen, useOpen, useStack } from 'stackway';
import { mount } from '../support/mount';

const query = new URLSearchParams(location.search);
const ROWS = Array.from({ length: 60 }, (_, row) => row);

function Inbox() {
  const { push } = useStack();
  const outer = useStack('app');
  const open = useOpen();
  return (
    <>
      <StackHeader title="Inbox" />
      <button onClick={() => push('message')}>Read</button>
      <button onClick={() => push('compose')}>Compose</button>
      <button onClick={() => open('people', 'person')}>Sender</button>
      <button onClick={() => open('people', 'contacts')}>All contacts</button>
      <button onClick={() => outer.push('about')}>About</button>
      {ROWS.map((row) => (
        <p key={row}>Row {row}</p>
      ))}
    </>
  );
}

function Compose() {
  const open = useOpen();
  return (
    <>
      <StackHeader title="Compose" />
      <input aria-label="Subject" />
      <button onClick={() => open('people', 'contacts')}>Look someone up</button>
    </>
  );
}

const titled = (title) => <StackHeader title={title} />;

const tabs = {
  mail: {
    label: 'Mail',
    screens: {
      inbox: Inbox,
      message: titled('Message'),
      compose: defineScreen(Compose, { modal: true }),
    },
    initial: 'inbox',
    children: (
      <>
        <StackOutlet />
        <StackModal />
      </>
    ),
  },
  people: {
    label: 'People',
    screens: { contacts: titled('Contacts'), person: titled('Person') },
    initial: 'contacts',
  },
  settings: { label: 'Settings', screens: { account: titled('Account') }, initial: 'account' },
};

const home = (
  <StackTabs aria-label="Sections" tabs={tabs} placement={query.get('placement') ?? undefined} />
);

mount(
  <main dir={query.get('dir') ?? undefined} style={{ height: query.get('height') ?? '100%' }}>
    <StackProvider
      id="app"
      screens={{ home, about: titled('About') }}
      initial="home"
      whenCovered={query.get('whenCovered') ?? undefined}
    >
      <StackOutlet />
    </StackProvider>
  </main>,
);
