import { useState } from 'react';
import { createPortal } from 'react-dom';
import { StackHeader, StackOutlet, StackProvider, createStackHooks, defineScreen } from 'stackway';
import { useScreenPortal, useScreenState } from 'stackway';
import { Field, Icon, IconButton, List, Row } from '../support';
import { Monitor, Watched } from './monitor';
import './sleeping.css';

/** The folders at each level. */
const LEVELS = [
  [
    'Clients',
    'Archive',
    'Contracts',
    'Invoices',
    'Marketing',
    'Photos',
    'Research',
    'Taxes',
    'Templates',
    'Travel',
  ],
  Array.from({ length: 12 }, (_, index) => String(2026 - index)),
  ['Spring', 'Summer', 'Autumn', 'Winter'],
  ['Drafts', 'Final', 'Sent'],
];

const screens = { folder: defineScreen(Folder, { title: ({ name }) => name }) };

const { useStack } = createStackHooks<typeof screens>();

export interface SleepingProps {
  /** What becomes of a screen while another covers it. */
  whenCovered: 'keep' | 'freeze' | 'unmount';
  /** How many screens stay mounted, counted from the top. */
  maxMounted: number;
}

export function SleepingScreens(lifetime: SleepingProps) {
  return (
    <StackProvider
      screens={screens}
      initial={{ name: 'folder', params: { name: 'Files', level: 0 } }}
      swipeBack={{ mouse: true }}
      wrapper={Watched}
      {...lifetime}
    >
      <Monitor>
        <StackOutlet />
      </Monitor>
    </StackProvider>
  );
}

function Folder({ name, level }: { name: string; level: number }) {
  // Unlike `useState`, this is still there when an unmounted screen comes back.
  const [note, setNote] = useScreenState('note', '');
  const [isReversed, setReversed] = useScreenState('reversed', false);
  const { push } = useStack();
  const folders = LEVELS[level] ?? [];

  return (
    <>
      <StackHeader right={<Menu onReverse={() => setReversed(!isReversed)} />} />
      <div className="body">
        <Field
          label={`Note on ${name}`}
          value={note}
          onChange={(event) => setNote(event.target.value)}
        />
        {folders.length === 0 && <p className="muted">This folder is empty</p>}
      </div>
      <List>
        {(isReversed ? [...folders].reverse() : folders).map((folder) => (
          <Row
            key={folder}
            title={folder}
            start={<Icon name="folder" />}
            onClick={() => push('folder', { name: folder, level: level + 1 })}
          />
        ))}
      </List>
    </>
  );
}

/** In the screen's portal, a menu left open slides away with its screen. */
function Menu({ onReverse }: { onReverse(): void }) {
  const [isOpen, setOpen] = useState(false);
  const portal = useScreenPortal();
  const { popToRoot } = useStack();

  const menu = (
    <div
      className="popup sleeping-menu"
      onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}
    >
      <Row title="Reverse order" end={false} autoFocus onClick={onReverse} />
      <Row title="Go to Files" end={false} onClick={popToRoot} />
    </div>
  );

  return (
    <>
      <IconButton
        icon="more"
        label="Options"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      {isOpen && portal && createPortal(menu, portal)}
    </>
  );
}
