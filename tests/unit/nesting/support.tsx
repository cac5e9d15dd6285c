import { act, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { createStack, StackModal, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { useLeaveGuard, useOpen, useScreen, useStack } from 'stackway';
import { beforeEach } from 'vitest';

/** The hooks of the latest screen to render under each name. */
export const probes = {};
beforeEach(() => Object.keys(probes).forEach((name) => delete probes[name]));

/** A screen with a heading, a counter to show that its state lives, and a guard if it is given one. */
export function Page({ guard, n = '' }) {
  const { name, close } = useScreen();
  const [count, setCount] = useState(0);
  useLeaveGuard(guard, !!guard);
  probes[name] = { stack: useStack(), open: useOpen(), close };
  return (
    <>
      <h1>{`${name}${n}`}</h1>
      <button onClick={() => setCount(count + 1)}>{`${name} count ${count}`}</button>
    </>
  );
}

export const pages = (...names) => Object.fromEntries(names.map((name) => [name, Page]));

const withDialog = (
  <>
    <StackOutlet />
    <StackModal />
  </>
);

export const tabs = {
  mail: { label: 'Mail', screens: pages('inbox', 'message'), initial: 'inbox' },
  people: {
    label: 'People',
    screens: pages('contacts', 'person', 'confirm'),
    initial: 'contacts',
    children: withDialog,
  },
};

export const Tabs = (props) => <StackTabs aria-label="Sections" tabs={tabs} {...props} />;

export const Wizard = (props) => (
  <StackProvider id="wizard" screens={pages('one', 'two', 'confirm')} initial="one" {...props}>
    {withDialog}
  </StackProvider>
);

/** Renders a stack of `start`, `host` and `cover`. `setHost` gives the host other content. */
export function renderHost(host, { initial = ['start', 'host'], ...options } = {}) {
  const screensWith = (content) => ({ ...pages('start', 'cover'), host: content });
  const outer = createStack({ screens: screensWith(host), initial, ...options });
  const app = (content) => (
    <StackProvider id="outer" stack={outer} screens={screensWith(content)}>
      {withDialog}
    </StackProvider>
  );
  const { rerender } = render(app(host));
  return { outer, setHost: (content) => run(() => rerender(app(content))) };
}

/** Does something, lets React and the stacks come to rest, and gives what it returned. */
export async function run(action) {
  let value;
  await act(async () => void (value = action()));
  return value;
}

export const press = (name, role = 'button') => run(() => screen.getByRole(role, { name }).click());
export const pressTab = (name) => press(name, 'tab');

/** The headings that a screen reader could reach. */
export const shown = () => screen.queryAllByRole('heading').map(({ textContent }) => textContent);
export const selected = () => screen.getByRole('tab', { selected: true }).textContent;
export const names = (stack) => (stack.getState?.() ?? stack).entries.map(({ name }) => name);

/** What a promise has settled with by now, or `'pending'`. */
export const peek = (promise) =>
  Promise.race([promise, new Promise((resolve) => setTimeout(resolve, 0, 'pending'))]);
