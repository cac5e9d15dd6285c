import { fireEvent, render, screen } from '@testing-library/react';
import { defineScreen, StackHeader, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { useScreenState } from 'stackway';
import { persist } from 'stackway/history';
import { after, fakeBrowser, pageHistory, pass, unload } from '../history/fake-browser';
import { App, inClick, Probe } from '../react/support';

export { after, pageHistory, pass } from '../history/fake-browser';
export { deferred, names, Probe, probes } from '../react/support';

/** A screen with a draft in `useScreenState`. */
export function Form({ children = null }) {
  const [draft, setDraft] = useScreenState('draft', '');
  return (
    <Probe>
      <input data-draft value={draft} onChange={(event) => setDraft(event.target.value)} />
      <StackHeader />
      {children}
    </Probe>
  );
}

export const forms = (...names) => Object.fromEntries(names.map((name) => [name, Form]));

export const Wizard = (props) => (
  <StackProvider id="wizard" screens={forms('one', 'two')} initial="one" {...props}>
    <StackOutlet />
  </StackProvider>
);

const tabs = {
  mail: { label: 'Mail', screens: forms('inbox', 'message'), initial: 'inbox' },
  people: { label: 'People', screens: forms('contacts', 'person'), initial: 'contacts' },
};

export const screens = {
  ...forms('a', 'b', 'c', 'd'),
  dialog: defineScreen(Form, { modal: true }),
  host: (
    <Form>
      <Wizard />
    </Form>
  ),
  tabs: <StackTabs aria-label="Sections" tabs={tabs} />,
};

export const persisted = (options = {}) => persist({ key: 'app', ...options });

/** For `describe.each`: the two plugins that store a stack. */
export const storingPlugins = [
  ['browserHistory', pageHistory],
  ['persist', persisted],
];

/** Loads an app in a new browser tab. Options other than these are the provider's props. */
export async function openApp({ url = '/', state = null, plugin = pageHistory, ...props } = {}) {
  const browser = fakeBrowser({ url, state });
  let view, plugins;
  function app() {
    const { key, screens: own, ...rest } = props;
    return <App key={key} {...rest} screens={{ ...screens, ...own }} plugins={plugins} />;
  }

  const page = {
    browser,
    stack: undefined,
    /** Mounts a new provider on the browser's current entry. */
    async mount(changes = {}) {
      Object.assign(props, changes);
      plugins = [...[plugin()].flat(), { connect: (stack) => void (page.stack = stack) }];
      view = render(app());
      await pass();
    },
    update: (changes) => after(() => (Object.assign(props, changes), view.rerender(app()))),
    unmount: () => after(() => view.unmount()),
    unload() {
      fireEvent(window, new Event('pagehide'));
      unload(view);
    },
    async reload(changes = {}) {
      page.unload();
      await page.mount(changes);
    },
    /** Goes to an address as by a link from another site. */
    async visit(address) {
      page.unload();
      history.pushState(null, '', address);
      await page.mount();
    },
    push: (...args) => after(() => page.stack.push(...args)),
    back: () => after(browser.back),
    forward: () => after(browser.forward),
    /** The params of the top entry. */
    params: () => page.stack.getState().entries.at(-1).params,
    /** All that the browser could write to disk or send to a server. */
    stored: () => JSON.stringify([browser.entries, { ...sessionStorage }, { ...localStorage }]),
  };
  await page.mount();
  return page;
}

const mounted = () => [...document.querySelectorAll('[data-stack-screen]')];

const draftIn = (element) =>
  [...element.querySelectorAll('[data-draft]')].find(
    (input) => input.closest('[data-stack-screen]') === element,
  );

/** The mounted screens with their drafts, as in `'a b=Hello'`. */
export const seen = () =>
  mounted()
    .map((each) => [each.dataset.stackScreen, draftIn(each)?.value].filter(Boolean).join('='))
    .join(' ');

export const fill = (input, value) => after(() => fireEvent.input(input, { target: { value } }));

/** Types a draft into the last mounted screen of that name. */
export const write = (name, text) =>
  fill(draftIn(mounted().findLast(({ dataset }) => dataset.stackScreen === name)), text);

export const click = (work) => after(() => inClick(work));

export const pressTab = (name) => after(() => screen.getByRole('tab', { name }).click());

export const pressEscape = () =>
  after(() => fireEvent.keyDown(screen.getByRole('dialog'), { key: 'Escape' }));

export const pressHeaderBack = () =>
  after(() => screen.getAllByRole('button', { name: /back/i }).at(-1).click());

/** Awaits a promise as an app would. `value` is `'pending'` until the promise has settled. */
export function watch(promise) {
  const watched = { value: 'pending' };
  void (async () => (watched.value = await promise))();
  return watched;
}

/** Pushes a screen from a stack or a screen's `useStack()`, and awaits its result. */
export const ask = (stack, ...args) => after(() => watch(stack.push(...args).result));

/** Whether the browser would ask "Leave site?". */
export const asksBeforeUnload = () =>
  !dispatchEvent(new Event('beforeunload', { cancelable: true }));
