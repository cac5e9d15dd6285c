import { useState } from 'react';
import { StackHeader, StackOutlet, StackProvider, createStackHooks, defineScreen } from 'stackway';
import { reduxDevTools, type StackPlugin } from 'stackway';
import { Choice, Icon, List, Row } from '../support';
import './devtools.css';

const screens = {
  settings: defineScreen(Settings, { title: 'Settings' }),
  account: defineScreen(Account, { title: 'Account' }),
  digest: defineScreen(Digest, { title: 'Email digest' }),
};

const { useStack } = createStackHooks<typeof screens>();

const LOG_LINES = 6;

export function DevTools() {
  const [log, setLog] = useState<{ action: string; stack: string }[]>([]);

  // A plugin of your own is one function. This one shows much the same without the extension.
  const logger: StackPlugin<typeof screens> = {
    connect: (stack) =>
      stack.on('start', ({ action, entries }) => {
        const line = { action, stack: entries.map(({ name }) => name).join(' › ') };
        setLog((lines) => [...lines, line].slice(-LOG_LINES));
      }),
  };

  return (
    <StackProvider
      screens={screens}
      initial="settings"
      swipeBack={{ mouse: true }}
      plugins={[reduxDevTools({ name: 'Settings' }), logger]}
    >
      <StackOutlet />
      <section className="devtools-log" aria-label="Actions" dir="ltr">
        <b>Actions</b>
        <ol>
          {log.length === 0 && <li className="muted">None yet</li>}
          {log.map(({ action, stack }, index) => (
            <li key={index}>
              <b>{action}</b> {stack}
            </li>
          ))}
        </ol>
      </section>
    </StackProvider>
  );
}

function Settings() {
  const { push } = useStack();
  return (
    <>
      <StackHeader />
      <List>
        <Row title="Account" start={<Icon name="user" />} onClick={() => push('account')} />
        <Row title="Email digest" start={<Icon name="mail" />} onClick={() => push('digest')} />
      </List>
    </>
  );
}

function Account() {
  const { push, reset } = useStack();
  return (
    <>
      <StackHeader />
      <List>
        <Row title="Name" end={<small>Ines Moreau</small>} />
        <Row title="Email digest" onClick={() => push('digest')} />
        <Row title="Switch account" onClick={() => reset('settings', { transition: 'fade' })} />
      </List>
    </>
  );
}

function Digest() {
  return (
    <>
      <StackHeader />
      <div className="body">
        <fieldset className="choices">
          <legend>How often</legend>
          <Choice name="digest" label="Every morning" />
          <Choice name="digest" label="On Mondays" defaultChecked />
          <Choice name="digest" label="Never" />
        </fieldset>
      </div>
    </>
  );
}
