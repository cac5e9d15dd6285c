// One app for every kit. A kit's adapter, in apps/, gives it these on the kit's defaults:
// Provider, Select, Menu, Popover, Dialog and useToast. `?shell` makes its Dialog the first layer.
import { createContext, useContext, useState } from 'react';
import { StackHeader, StackLink, StackModal, StackOutlet, StackProvider } from 'stackway';
import { createStack, defineScreen, useLeaveGuard, useScreen } from 'stackway';
import { useStack, useStackModal } from 'stackway';
import { browserHistory } from 'stackway/history';
import 'stackway/styles.css';
import { mount } from '../browser/support/mount';

const query = new URLSearchParams(location.search);
const Kit = createContext(null);
const OpenTheirs = createContext(() => {});
const log = (what) => window.log.push(what);
const COLUMN = { display: 'grid', gap: 12, padding: 16, justifyItems: 'start' };

function Field({ label }) {
  return <input aria-label={label} placeholder={label} style={{ border: '1px solid' }} />;
}

function Home() {
  const { Menu, Select, useToast } = useContext(Kit);
  const { push } = useStack();
  const toast = useToast();
  const open = async () => log(`result ${await push('form').result}`);
  return (
    <div style={{ ...COLUMN, alignContent: 'start', height: 3000 }}>
      <h1>Home</h1>
      <button onClick={open}>Open ours</button>
      <button onClick={useContext(OpenTheirs)}>Open theirs</button>
      <button onClick={() => log('page')}>Count</button>
      <button onClick={() => toast(() => log('undo'))}>Notify early</button>
      <Menu label="Page menu" items={{ Edit: open, Details: () => push('details') }} />
      <Select label="Page select" />
    </div>
  );
}

function Details() {
  const { Menu } = useContext(Kit);
  const { pop } = useStack();
  return (
    <div style={{ ...COLUMN, width: 360 }}>
      <h1>Details</h1>
      <Menu label="Details menu" items={{ Leave: () => pop() }} />
    </div>
  );
}

function Form() {
  const { Select, Menu, Popover, Dialog, useToast } = useContext(Kit);
  const { push, dismiss } = useStack();
  const [isAsking, setAsking] = useState(false);
  const openTheirs = useContext(OpenTheirs);
  const toast = useToast();
  useLeaveGuard(() => {
    log('asked');
    if (query.has('refuse')) return false;
    return !query.has('guard') || push('question').result.then(Boolean);
  });

  return (
    <>
      <StackHeader />
      <div style={{ ...COLUMN, width: 360 }}>
        <input
          aria-label="Draft"
          autoFocus={query.has('autofocus')}
          style={{ border: '1px solid' }}
        />
        <Select label="Fruit" />
        <Menu label="More" items={{ Copy: () => log('copy'), Next: () => push('details') }} />
        <Popover label="Help">
          <Field label="Help field" />
        </Popover>
        <div style={{ display: 'flex', flexWrap: 'wrap', gap: 12 }}>
          <button onClick={() => toast(() => log('undo'))}>Notify</button>
          <button onClick={() => setAsking(true)}>Open inner</button>
          <button onClick={openTheirs}>Open outer</button>
          <button onClick={() => (dismiss(), openTheirs())}>Swap to theirs</button>
          <StackLink to="sheet">Open sheet</StackLink>
          <button onClick={() => dismiss({ result: 'saved' })}>Save</button>
        </div>
        <div data-testid="list" tabIndex={0} style={{ height: 60, width: 200, overflow: 'auto' }}>
          <div style={{ height: 600 }}>A long list</div>
        </div>
      </div>
      <Dialog open={isAsking} onClose={() => setAsking(false)} title="Inner">
        <Field label="Inner field" />
        <Select label="Inner select" />
      </Dialog>
    </>
  );
}

function Sheet() {
  const { Select } = useContext(Kit);
  return (
    <div style={{ ...COLUMN, height: 240, alignContent: 'start' }}>
      <Field label="Sheet field" />
      <Select label="Sheet select" />
    </div>
  );
}

function Question() {
  const { close } = useScreen();
  return (
    <div style={COLUMN}>
      <button onClick={() => close(true)}>Discard</button>
    </div>
  );
}

const screens = {
  home: Home,
  details: defineScreen(Details, { title: 'Details' }),
  // Its result is awaited, so without `restore` a reload would close it.
  form: defineScreen(Form, { modal: true, title: 'Ours', restore: true }),
  sheet: defineScreen(Sheet, { modal: 'sheet', title: 'Sheet' }),
  question: defineScreen(Question, { modal: 'dialog', title: 'Question' }),
};

function Shell() {
  const { Dialog } = useContext(Kit);
  const { open, title, dismiss } = useStackModal();
  return (
    <Dialog open={open} onClose={() => dismiss()} title={`Shell of ${title}`}>
      <StackOutlet modal />
    </Dialog>
  );
}

function App() {
  const { Dialog } = useContext(Kit);
  const { push } = useStack();
  const [isOpen, setOpen] = useState(false);
  return (
    <OpenTheirs.Provider value={() => setOpen(true)}>
      <StackOutlet style={{ height: 'auto' }} />
      {query.has('shell') && <Shell />}
      <StackModal />
      <Dialog open={isOpen} onClose={() => setOpen(false)} title="Theirs">
        <Field label="Their field" />
        <button onClick={() => push('form')}>Ours on top</button>
        <button onClick={() => (setOpen(false), push('form'))}>Swap to ours</button>
        <StackProvider screens={screens}>
          <StackLink to="form">Nested on top</StackLink>
        </StackProvider>
      </Dialog>
    </OpenTheirs.Provider>
  );
}

export function mountWith(kit) {
  const plugins = query.has('shell') ? [browserHistory({ mode: 'state' })] : [];
  const stack = createStack({ screens, initial: 'home', plugins });
  Object.assign(window, { stack, log: [] });
  mount(
    <Kit.Provider value={kit}>
      <kit.Provider>
        <StackProvider stack={stack}>
          <App />
        </StackProvider>
      </kit.Provider>
    </Kit.Provider>,
  );
}

export const FRUITS = ['Apple', 'Pear', 'Plum'];
