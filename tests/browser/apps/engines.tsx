import { useState } from 'react';
import {
  defineScreen,
  StackHeader,
  StackModal,
  StackOutlet,
  StackProvider,
  useLeaveGuard,
  useScreen,
  useStack,
} from 'stackway';
import { browserHistory } from 'stackway/history';
import 'stackway/styles.css';
import { mount } from '../support/mount';

function Inbox() {
  const { push } = useStack();
  const [answer, setAnswer] = useState<unknown>();
  return (
    <>
      <StackHeader title="Inbox" />
      <button id="open" onClick={() => push('message', { id: 7 })}>
        Open
      </button>
      <button id="slow" onClick={() => push('message', { id: 8 }, { duration: 60_000 })}>
        Open slowly
      </button>
      <button id="pick" onClick={async () => setAnswer(await push('pick').result)}>
        Pick
      </button>
      <button id="places" onClick={() => push('places')}>
        Places
      </button>
      <button id="edit" onClick={() => push('edit')}>
        Edit
      </button>
      <p id="answer">{String(answer)}</p>
    </>
  );
}

function Message({ id }: { id: number }) {
  const { pop } = useStack();
  const [isLocked, setLocked] = useState(false);
  const [refusals, setRefusals] = useState(0);
  useLeaveGuard(() => {
    setRefusals((count) => count + 1);
    return false;
  }, isLocked);
  return (
    <>
      <StackHeader title={`Message ${id}`} />
      <button id="turn" onClick={() => pop(1, { duration: 2000 })}>
        Turn round
      </button>
      <button id="lock" onClick={() => setLocked(!isLocked)}>
        Lock
      </button>
      <p id="refusals">{refusals}</p>
    </>
  );
}

function Pick() {
  const { close } = useScreen();
  return (
    <>
      <StackHeader />
      <button id="today" onClick={() => close('today')}>
        Today
      </button>
    </>
  );
}

function Places() {
  return <StackHeader />;
}

function Edit() {
  const { push } = useStack();
  const [due, setDue] = useState<unknown>('never');
  return (
    <>
      <StackHeader />
      <button id="due" onClick={async () => setDue(await push('due').result)}>
        {String(due)}
      </button>
    </>
  );
}

function Due() {
  const { push } = useStack();
  const { close } = useScreen();
  return (
    <>
      <StackHeader />
      <button id="tomorrow" onClick={() => close('tomorrow')}>
        Tomorrow
      </button>
      <button id="custom" onClick={() => push('pick', {}, { modal: 'dialog' })}>
        Custom
      </button>
      <div style={{ height: 240 }} />
    </>
  );
}

const screens = {
  inbox: Inbox,
  message: Message,
  pick: defineScreen(Pick, { modal: true, title: 'Pick a date' }),
  places: defineScreen(Places, {
    modal: { variant: 'sheet', snapPoints: [0.4, 0.9] },
    title: 'Places',
  }),
  edit: defineScreen(Edit, { modal: 'drawer', title: 'Edit' }),
  // Its result is awaited, so without `restore` it would stay shut after Forward and a reload.
  due: defineScreen(Due, { modal: 'sheet', title: 'Due', restore: true }),
};

mount(
  <StackProvider
    screens={screens}
    initial="inbox"
    swipeBack={{ mouse: true }}
    plugins={[browserHistory({ base: '/engines' })]}
  >
    <StackOutlet />
    <StackModal />
  </StackProvider>,
);
