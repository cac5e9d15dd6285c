import 'stackway/styles.css';
import { StrictMode, useState, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { StackModal, StackOutlet, StackProvider } from 'stackway';
import { browserHistory, persist } from 'stackway/history';
import { probe, screens, session } from './safe-screens';

const { keeper = 'history', shell = 'plain', namesUser, inShadowRoot } = probe.options;

const user = { now: session.user, later: async () => session.user() }[namesUser];

const plugin = {
  history: () => browserHistory({ base: '/safe', params: { q: String }, user }),
  state: () => browserHistory({ mode: 'state', user }),
  persist: () => persist({ key: 'shop', storage: () => localStorage, user }),
}[keeper]();

function guard({ to }) {
  if (to?.name === 'account' && !session.user()) return { name: 'signIn' };
}

function Shop() {
  return (
    <StackProvider
      screens={screens}
      initial="home"
      plugins={[plugin]}
      duration={0}
      beforeNavigate={guard}
    >
      <StackOutlet style={{ height: 600 }} />
      <StackModal />
    </StackProvider>
  );
}

function onPopState(listener) {
  addEventListener('popstate', listener);
  return () => removeEventListener('popstate', listener);
}

/** The least of a router: its Help page takes the place of the stack. */
function Router() {
  const path = useSyncExternalStore(onPopState, () => location.pathname);
  const [, setVisits] = useState(0);
  function openHelp() {
    history.pushState(null, '', '/safe/help');
    setVisits((visits) => visits + 1);
  }
  if (path === '/safe/help') return <h1>Help</h1>;
  return (
    <>
      <Shop />
      <button onClick={openHelp}>Help</button>
    </>
  );
}

/** `user ? <App /> : <Login />`, which never calls `revalidate`. */
function Gate() {
  const [name, setName] = useState(session.user);
  function become(next) {
    if (next) session.signIn(next);
    else session.signOut();
    setName(next);
  }
  return name ? (
    <>
      <Shop />
      <button onClick={() => become(null)}>Log out</button>
    </>
  ) : (
    <>
      <h1>Login</h1>
      <button onClick={() => become('Ada')}>Log in as Ada</button>
      <button onClick={() => become('Bob')}>Log in as Bob</button>
    </>
  );
}

function container() {
  const root = document.getElementById('root');
  if (!inShadowRoot) return root;
  const shadow = root.attachShadow({ mode: 'open' });
  shadow.append(document.querySelector('link').cloneNode());
  return shadow.appendChild(document.createElement('div'));
}

const Shell = { plain: Shop, router: Router, gate: Gate }[shell];

createRoot(container()).render(
  <StrictMode>
    <Shell />
    <a href="/safe-other">Other site</a>
  </StrictMode>,
);
