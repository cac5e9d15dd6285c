import { setImmediate as nextTask } from 'node:timers/promises';
import { createContext, StrictMode, useContext, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { defineScreen, StackModal, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { useScreen, useScreenState, useStack } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { DIALOGS, PRIVATE, routes, SCREENS } from './plan';

/** React and the stacks are at rest once this many tasks in a row have changed nothing. */
const QUIET_TASKS = 3;
const MAX_TASKS = 500;

const Host = createContext(undefined);

/** A real app on a memory history. It writes each of its stacks into the DOM, for the test to read. */
export function createWorld({ mode, backBehavior, whenHidden, guard, isSignedIn, namesUser }) {
  const container = document.body.appendChild(document.createElement('div'));
  const hooks = new WeakMap();
  let [root, setUser] = [];
  let [activity, waitingGuards] = [0, 0];
  const observer = new MutationObserver(() => activity++);
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });

  const world = {
    history: memoryHistory({
      routes,
      mode,
      user: namesUser ? () => (world.isSignedIn ? 'ada' : null) : undefined,
    }),
    isSignedIn,
    /** The private screens that were mounted while nobody was signed in, and drafts that came back. */
    leaks: [],
    /** The drafts that must never show again: a finished entry's, and those from before a sign-out. */
    forbidden: new Set(),
    /** How often the tabs' screen has mounted. */
    homeMounts: 0,
    drafts: () => [...document.querySelectorAll('h1')].map(({ dataset }) => dataset.draft),
    setSignedIn: (value) => setUser((world.isSignedIn = value)),

    /** The headings that take input. There should be one. */
    headings: () => [...document.querySelectorAll('h1')].filter((h1) => !h1.closest('[inert]')),
    /** The `stack`, `screen` and `host` of the screen in view. */
    caller: () => hooks.get(world.headings()[0]),
    isInDialog: () => !!world.headings()[0]?.closest('[role=dialog]'),
    press: (tab) => document.querySelector(`[data-stack-tab=${tab}]`).click(),
    selectedTab: () => document.querySelector('[aria-selected=true]')?.dataset.stackTab,
    /** The entries of a stack that is mounted. A nested one is known by its id and its host's. */
    entriesOf(id, hostId = '') {
      const output = document.querySelector(`output[name="${id}${hostId}"]`);
      return output ? JSON.parse(output.textContent) : undefined;
    },

    async rest() {
      for (let [quiet, tasks] = [0, 0]; quiet < QUIET_TASKS; tasks++) {
        if (tasks === MAX_TASKS) throw new Error('The app never came to rest.');
        const before = activity;
        await nextTask();
        quiet = activity === before && !waitingGuards ? quiet + 1 : 0;
      }
    },
    mount() {
      root = createRoot(container);
      flushSync(() => root.render(app));
    },
    unmount: () => root.unmount(),
    destroy() {
      root.unmount();
      observer.disconnect();
      container.remove();
    },
  };

  function guardFor(user) {
    const answer = ({ to, href }) => {
      activity++;
      if (PRIVATE.includes(to?.name) && !user) return { name: 'signIn', params: { next: href } };
    };
    if (guard === 'sync') return answer;
    return async (navigation) => {
      waitingGuards++;
      if (guard === 'slow') await nextTask();
      waitingGuards--;
      return answer(navigation);
    };
  }

  function Page(params) {
    const [draft, type] = useScreenState('draft', '');
    const own = { stack: useStack(), screen: useScreen(), host: useContext(Host), draft, type };
    useState(() => world.forbidden.has(draft) && world.leaks.push(draft));
    const { name } = own.screen;
    useState(() => PRIVATE.includes(name) && !world.isSignedIn && world.leaks.push(name));
    return (
      <h1 ref={(h1) => void (h1 && hooks.set(h1, own))} data-draft={draft}>
        {JSON.stringify({ name, params })}
      </h1>
    );
  }

  function Views({ id }) {
    const { entries } = useStack();
    const host = useContext(Host);
    return (
      <>
        <output name={id + (host?.id ?? '')}>{JSON.stringify(entries)}</output>
        <StackOutlet />
        <StackModal />
      </>
    );
  }

  const dialog = defineScreen(Page, { modal: true });
  const propsOf = (id) => ({
    screens: Object.fromEntries(
      SCREENS[id].map((name) => [name, DIALOGS.includes(name) ? dialog : Page]),
    ),
    initial: SCREENS[id][0],
    children: <Views id={id} />,
  });
  const tabs = {
    shop: { label: 'Shop', ...propsOf('shop') },
    account: { label: 'Account', ...propsOf('account') },
  };
  const holding = (content) =>
    function Holder() {
      const screen = useScreen();
      useEffect(() => void (world.homeMounts += Number(screen.name === 'home')), [screen.name]);
      return <Host.Provider value={screen}>{content}</Host.Provider>;
    };
  const outermost = propsOf('root');
  Object.assign(outermost.screens, {
    home: holding(<StackTabs aria-label="Sections" {...{ tabs, backBehavior, whenHidden }} />),
    checkout: holding(<StackProvider id="steps" {...propsOf('steps')} />),
  });

  function App() {
    const [user, set] = useState(world.isSignedIn);
    setUser = set;
    const everyStack = { beforeNavigate: guardFor(user) };
    return <StackProvider {...outermost} plugins={[world.history]} everyStack={everyStack} />;
  }
  const app = (
    <StrictMode>
      <App />
    </StrictMode>
  );
  world.mount();
  return world;
}
