import { defineScreen, useScreen, useStack } from 'stackway';
import {
  StackHeader,
  StackModal,
  StackOutlet,
  StackProvider,
  StackSplit,
  StackTabs,
} from 'stackway';
import { browserHistory } from 'stackway/history';
import 'stackway/styles.css';
import { mount } from '../../browser/support/mount';

function Inbox() {
  const { push } = useStack();
  return (
    <>
      <StackHeader title="Inbox" />
      <button onClick={() => push('message')}>Read</button>
      <button onClick={() => push('help')}>Help</button>
      <button onClick={() => push('help', {}, { transition: 'none' })}>Help at once</button>
      <button onClick={() => push('day')}>Snooze</button>
      <button onClick={() => push('sections')}>More</button>
    </>
  );
}

function Message() {
  return (
    <>
      <StackHeader title="Lunch on Friday" />
      <p>Shall we say noon?</p>
    </>
  );
}

/** No Back button comes before its heading, which is the harder case for Orca. */
function Help() {
  return <h1>Questions</h1>;
}

function Day() {
  const { push } = useStack();
  return (
    <>
      <StackHeader />
      <button onClick={() => push('hour')}>Tomorrow</button>
    </>
  );
}

function Hour() {
  const { close } = useScreen();
  return (
    <>
      <StackHeader />
      <button onClick={() => close()}>Noon</button>
    </>
  );
}

const tabs = {
  files: { label: 'Files', screens: { recent: () => <h1>Recent</h1> }, initial: 'recent' },
  people: { label: 'People', screens: { contacts: () => <h1>Contacts</h1> }, initial: 'contacts' },
} as const;

const screens = {
  inbox: defineScreen(Inbox, { pane: 'list' }),
  message: Message,
  help: Help,
  day: defineScreen(Day, { modal: true, title: 'Pick a day' }),
  hour: defineScreen(Hour, { modal: true, title: 'Pick an hour' }),
  sections: () => <StackTabs aria-label="Sections" tabs={tabs} />,
};

const plugins = location.search ? [] : [browserHistory({ base: '/mail' })];

mount(
  <StackProvider screens={screens} initial="inbox" plugins={plugins}>
    {location.search === '?split' ? <StackSplit minWidth={0} listWidth={150} /> : <StackOutlet />}
    <StackModal />
  </StackProvider>,
);
