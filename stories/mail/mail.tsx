import { createContext, useContext, useState } from 'react';
import { StackHeader, StackLink, StackModal, StackProvider, StackSplit } from 'stackway';
import { createStackHooks, defineScreen } from 'stackway';
import { Avatar, Icon, IconButton, List, Row, useFrame } from '../support';
import { people, threads, type Thread } from './threads';
import './mail.css';

const screens = {
  inbox: defineScreen(Inbox, { title: 'Inbox', pane: 'list' }),
  thread: defineScreen(Message, { title: 'Message' }),
  profile: defineScreen(Profile, { title: 'Contact' }),
  snooze: defineScreen(Snooze, { title: 'Snooze until', modal: true }).returns<string>(),
};

const { useStack, useScreen } = createStackHooks<typeof screens>();

const Mailbox = createContext({ threads, update(_id: number, _patch: Partial<Thread>) {} });

export function Mail({ transition }: { transition: 'slide' | 'fade' | 'scale' }) {
  const [current, setCurrent] = useState(threads);
  const update = (id: number, patch: Partial<Thread>) =>
    setCurrent((all) => all.map((thread) => (thread.id === id ? { ...thread, ...patch } : thread)));

  return (
    <Mailbox value={{ threads: current, update }}>
      <StackProvider
        screens={screens}
        initial="inbox"
        transition={transition}
        swipeBack={{ mouse: true, edge: 48 }}
      >
        {/* On a phone it is an outlet. With room, the inbox stays beside what it opens. */}
        <StackSplit listWidth={340} placeholder={<NoMessage />} />
        <StackModal variant="sheet" container={useFrame()} />
      </StackProvider>
    </Mailbox>
  );
}

function NoMessage() {
  return (
    <p className="mail-empty muted">
      <Icon name="mail" size={48} />
      Choose a message to read
    </p>
  );
}

function Inbox() {
  return (
    <>
      <StackHeader />
      <ThreadList />
    </>
  );
}

function ThreadList({ sender }: { sender?: string }) {
  const { threads, update } = useContext(Mailbox);

  return (
    <div className="mail-row">
      <List>
        {threads
          .filter(({ from }) => !sender || from === sender)
          .map(({ id, from, subject, text, time, unread }) => (
            <StackLink<typeof screens> key={id} to="thread" params={{ id }} asChild>
              <Row
                title={from}
                start={<Avatar name={from} />}
                end={<small>{time}</small>}
                onClick={() => update(id, { unread: false })}
              >
                {unread && <span className="mail-unread" role="img" aria-label="Unread" />}
                <span className="mail-subject" dir="auto">
                  {subject}
                </span>
                <small dir="auto">{text[0]}</small>
              </Row>
            </StackLink>
          ))}
      </List>
    </div>
  );
}

// A screen's props are its params.
function Message({ id }: { id: number }) {
  const { threads, update } = useContext(Mailbox);
  const { from, subject, time, text, attachment } = threads.find((thread) => thread.id === id)!;
  const { push } = useStack();
  const { close } = useScreen('thread');

  async function snooze() {
    const until = await push('snooze').result;
    if (!until) return;
    update(id, { time: `Snoozed · ${until}` });
    close();
  }

  return (
    <>
      <StackHeader right={<IconButton icon="clock" label="Snooze" onClick={snooze} />} />
      <Row
        title={from}
        detail={`To me · ${time}`}
        start={<Avatar name={from} />}
        onClick={() => push('profile', { name: from })}
      />
      <article className="body" dir="auto">
        <h2>{subject}</h2>
        {text.map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
        {attachment && (
          <p className="mail-attachment">
            <Icon name="file" /> {attachment}
          </p>
        )}
      </article>
    </>
  );
}

function Profile({ name }: { name: string }) {
  const { role, email, city } = people[name]!;
  const { popToRoot } = useStack();

  return (
    <>
      <StackHeader right={<IconButton icon="mail" label="Go to inbox" onClick={popToRoot} />} />
      <div className="body centred">
        <Avatar name={name} size={88} />
        <div>
          <h2>{name}</h2>
          <p className="muted">{role}</p>
        </div>
        <dl className="facts">
          <dt>Email</dt>
          <dd>{email}</dd>
          <dt>Based in</dt>
          <dd>{city}</dd>
        </dl>
      </div>
      <h2 className="caption">Recent messages</h2>
      <ThreadList sender={name} />
    </>
  );
}

const SNOOZES = [
  { name: 'This evening', day: 'Today', time: '18:00' },
  { name: 'Tomorrow', day: 'Thu', time: '8:00' },
  { name: 'This weekend', day: 'Sat', time: '10:00' },
  { name: 'Next week', day: 'Mon', time: '8:00' },
];

function Snooze() {
  const { close } = useScreen('snooze');
  return (
    <>
      <StackHeader />
      <List>
        {SNOOZES.map(({ name, day, time }, index) => (
          <Row
            key={name}
            title={name}
            start={<Icon name={index ? 'calendar' : 'clock'} />}
            end={<small>{`${day}, ${time}`}</small>}
            onClick={() => close(day)}
          />
        ))}
      </List>
    </>
  );
}
