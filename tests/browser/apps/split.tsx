import 'stackway/styles.css';
import { backOut } from 'framer-motion';
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import {
  defineScreen,
  defineTransition,
  StackFooter,
  StackHeader,
  StackLink,
  StackModal,
} from 'stackway';
import { StackProvider, StackSplit, StackTabs, useScreenScroller } from 'stackway';
import { browserHistory } from 'stackway/history';
import * as probe from './lab/probe';

const rows = (count, draw) =>
  Array.from({ length: count }, (_, at) => (
    <div key={at} style={{ height: 50 }}>
      {draw(at)}
    </div>
  ));

function List() {
  return (
    <>
      <StackHeader title="Inbox" />
      <StackLink to="photo">Photo</StackLink>
      <StackLink to="folder">Folder</StackLink>
      <StackLink to="late" params={{ id: 99 }}>
        Late
      </StackLink>
      {rows(40, (id) => (
        <StackLink to="note" params={{ id }}>
          Open {id}
        </StackLink>
      ))}
    </>
  );
}

function Note({ id }) {
  return (
    <>
      <StackHeader title={`Note ${id}`} />
      <input aria-label="Reply" />
      <StackLink to="sender">Sender</StackLink>
      {rows(40, (at) => `Line ${at}`)}
    </>
  );
}

function Form({ count, style }) {
  const [added, setAdded] = useState(0);
  split.scroller = useScreenScroller();
  split.scrollers.push(split.scroller);
  return (
    <>
      <StackHeader title="Order" backText="Shop" closeText="Done" />
      <form
        style={{ position: 'relative', ...style }}
        onSubmit={(event) => (event.preventDefault(), setAdded(added + 3))}
      >
        {rows(count + added, (at) => (
          <input aria-label={`Field ${at}`} />
        ))}
        <StackFooter style={{ padding: 10 }}>
          <button style={{ display: 'block', height: 30 }}>Add</button>
        </StackFooter>
      </form>
    </>
  );
}

function Slow() {
  if (split.isSlow) throw new Promise(() => {});
  return <StackHeader title="Slow" />;
}

const screens = {
  slow: Slow,
  late: defineScreen(Note, { deferRender: true, fallback: 'Waiting' }),
  list: defineScreen(List, { pane: 'list' }),
  folder: defineScreen(<StackHeader title="Folder" />, { pane: 'list' }),
  note: Note,
  sender: <StackHeader title="Sender" />,
  photo: defineScreen(<StackHeader title="Photo" />, { pane: 'full' }),
  form: Form,
};

/** A transition this long stands still until a test seeks or finishes it. */
const STILL = { duration: 100_000_000, easing: 'linear' };

function App({
  initial = 'list',
  inTab = false,
  history = false,
  bends = false,
  nonce,
  ...options
}) {
  const stack = { screens, initial, ...STILL, ...(bends && { easing: backOut }), ...options };
  const view = (
    <StackSplit minWidth={800} listWidth={300} placeholder="Nothing chosen" nonce={nonce} />
  );
  const [plugins] = useState(() => [
    ...(history ? [browserHistory({ mode: 'state' })] : []),
    { connect: (connected) => void (split.stack = connected) },
  ]);
  const tabs = {
    mail: { ...stack, label: 'Mail', children: view },
    more: { label: 'More', screens: { more: <h1>More</h1> }, initial: 'more' },
  };
  return (
    <StrictMode>
      {inTab ? (
        <StackTabs tabs={tabs} />
      ) : (
        <StackProvider {...stack} plugins={plugins}>
          {view}
          <StackModal />
        </StackProvider>
      )}
    </StrictMode>
  );
}

const container = document.getElementById('root');

const split = {
  ...probe,
  scrollers: [],
  defineTransition,
  open: (setup) => flushSync(() => createRoot(container).render(<App {...setup} />)),
  serve: (setup) => void (container.innerHTML = renderToString(<App {...setup} />)),
  hydrate: (setup) => void hydrateRoot(container, <App {...setup} />),
};
globalThis.split = split;
