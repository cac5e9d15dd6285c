// A dialog among hand-made neighbours, each doing what some library does. `?shadow` mounts the app
// in a shadow root, and `?shadow=container` the dialog too.
import { StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createStack, defineScreen, StackHeader, StackLink, StackModal } from 'stackway';
import { StackOutlet, StackProvider, StackTabs } from 'stackway';
import { persist } from 'stackway/history';
import 'stackway/styles.css';

const query = new URLSearchParams(location.search);
const BOX = { width: 300, padding: 16 };
const rows = Array.from({ length: 60 }, (_, at) => <p key={at}>Row {at}</p>);

customElements.define(
  'two-fields',
  class extends HTMLElement {
    root = Object.assign(this.attachShadow({ mode: 'open' }), {
      innerHTML: '<input aria-label="One"><slot></slot><input aria-label="Two">',
    });
  },
);

customElements.define(
  'inner-scroller',
  class extends HTMLElement {
    root = Object.assign(this.attachShadow({ mode: 'open' }), {
      innerHTML:
        '<div data-testid="inner" style="height: 400px; overflow: auto"><slot></slot></div>',
    });
  },
);

function Swallowers() {
  const [count, setCount] = useState(0);
  const [isStuck, setStuck] = useState(false);
  const on = (act) => (event) => event.key === 'Escape' && (setCount(count + 1), act(event));
  return (
    <div style={BOX}>
      <input aria-label="Prevents" onKeyDown={on((event) => event.preventDefault())} />
      <input aria-label="Stops" onKeyDown={on((event) => event.stopPropagation())} />
      <input
        aria-label="Clears"
        onKeyDown={on((event) => (event.stopPropagation(), (event.target.value = '')))}
      />
      <input
        aria-label="Stuck"
        role="combobox"
        aria-expanded={isStuck}
        onFocus={() => setStuck(true)}
      />
      <input aria-label="Palette" role="combobox" aria-expanded aria-controls="commands" />
      <ul id="commands" role="listbox" />
      <output>{count}</output>
    </div>
  );
}

/** Its popup has no role and no `z-index`, and it tells nobody that it has used an Escape. */
function Silent() {
  const [isOpen, setOpen] = useState(true);
  const popup = <button style={{ position: 'fixed', top: 40, left: 40 }}>Popup</button>;
  return (
    <div style={BOX} onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}>
      <input aria-label="Silent" autoFocus />
      {isOpen && createPortal(popup, document.body)}
    </div>
  );
}

const step = (view, modal = true) => defineScreen(view, { modal });
const screens = {
  home: (
    <>
      <h1>Home</h1>
      <StackLink to={query.get('to') ?? 'form'}>Open</StackLink>
      <StackLink to="page">Push</StackLink>
      <StackLink to="form" style={{ position: 'fixed', top: 390, left: 170 }}>
        Centre
      </StackLink>
    </>
  ),
  page: <h1>Page</h1>,
  carousel: (
    <div
      data-testid="carousel"
      style={{ display: 'flex', flexDirection: 'row-reverse', overflowX: 'auto' }}
    >
      <div style={{ flex: 'none', width: 3000, height: 200 }} />
    </div>
  ),
  tabs: (
    <StackTabs
      tabs={{
        one: { label: 'One', screens: { a: <p /> }, initial: 'a' },
        two: { label: 'Two', screens: { b: <p /> }, initial: 'b' },
      }}
    />
  ),
  form: step(
    <div style={BOX}>
      <input aria-label="Name" autoFocus={query.has('autofocus')} />
      <h2>Form</h2>
      <StackLink action="dismiss" style={{ width: '100%', height: 200 }}>
        Cancel
      </StackLink>
      <StackLink to="sheet">Sheet</StackLink>
    </div>,
  ),
  sheet: step(
    <>
      <StackHeader title="Sheet" />
      <div style={{ height: 400, flex: 'none' }} />
      <input aria-label="Last" />
    </>,
    'sheet',
  ),
  adaptive: step(<input aria-label="Name" style={BOX} />, 'adaptive'),
  components: step(
    <two-fields>
      <input aria-label="Slotted" />
    </two-fields>,
  ),
  swallowers: step(Swallowers),
  silent: step(Silent),
  chat: step(
    <div
      data-testid="chat"
      style={{ display: 'flex', flexDirection: 'column-reverse', height: 400, overflowY: 'auto' }}
    >
      {rows}
    </div>,
    'sheet',
  ),
  wrapped: step(<inner-scroller>{rows}</inner-scroller>, 'sheet'),
  turned: step(<input aria-label="Name" />, {
    transition: { front: { rotate: ['90deg', '0deg'] } },
  }),
  list: step(
    <div data-testid="list" style={{ height: 400 }}>
      A list to sort
    </div>,
    'sheet',
  ),
};

const plugins = query.has('persist') ? [persist({ key: 'neighbours' })] : [];
const stack = createStack({ screens, initial: 'home', plugins });
Object.assign(window, { stack, other: stack });

let root = document.getElementById('root');
let container;
if (query.has('shadow')) {
  const shadow = root.attachShadow({ mode: 'open' });
  shadow.innerHTML = '<div style="height: 100%"></div><div></div>';
  root = shadow.firstChild;
  if (query.get('shadow') === 'container') container = shadow.lastChild;
}
createRoot(root).render(
  <StrictMode>
    <StackProvider stack={stack}>
      <StackOutlet />
      <StackModal container={container} />
    </StackProvider>
  </StrictMode>,
);
