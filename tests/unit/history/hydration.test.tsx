import { act, fireEvent, render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { StackOutlet, StackProvider, useScreenState, useStack } from 'stackway';
import { browserHistory, memoryHistory, persist } from 'stackway/history';
import { afterEach, expect, test, vi } from 'vitest';
import { allowConsole } from '../support/console';
import { routes, tick } from './support';
import { pageHistory, unload } from './fake-browser';

function Message({ id }) {
  const { push } = useStack();
  const [isStarred, star] = useScreenState('star', false);
  return (
    <>
      <h1>{`Message ${id}${isStarred ? ' ★' : ''}`}</h1>
      <button onClick={() => push('message', { id: id + 1 })}>{`After ${id}`}</button>
      <button onClick={() => star(true)}>{`Star ${id}`}</button>
    </>
  );
}

const screens = { inbox: () => <h1>Inbox</h1>, search: () => null, message: Message };

const app = (plugin, initial = 'inbox') => (
  <StackProvider screens={screens} initial={initial} plugins={[plugin]}>
    <StackOutlet />
  </StackProvider>
);

const headings = () => [...document.querySelectorAll('h1')].map(({ textContent }) => textContent);

/** Gives the server's top heading, which is still in the document only if it was not remounted. */
async function hydrate(served, client) {
  // React 18 warns of layout effects, as jsdom makes this server look like a browser.
  allowConsole(/useLayoutEffect does nothing on the server/);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(served);
  const heading = [...container.querySelectorAll('h1')].at(-1);
  const onRecoverableError = vi.fn();
  render(client, { container, hydrate: true, onRecoverableError });
  await act(tick);
  expect(onRecoverableError).not.toHaveBeenCalled();
  return heading;
}

async function visit(element, ...buttons) {
  const view = render(element);
  for (const button of buttons) {
    fireEvent.click(screen.getByText(button));
    await act(tick);
  }
  unload(view);
}

afterEach(() => sessionStorage.clear());

const request = (options) => app(memoryHistory({ routes, url: location.pathname, ...options }));

test('a deep link hydrates in place, and its address stays as typed', async () => {
  history.replaceState(null, '', '/M/7?utm_source=mail#reply');
  const heading = await hydrate(request(), app(browserHistory({ routes })));
  expect(heading).toBeInTheDocument();
  expect([headings(), location.pathname]).toEqual([['Inbox', 'Message 7'], '/M/7']);
});

test('a reload hydrates the URL, then restores the rest beneath the served screen', async () => {
  history.replaceState(null, '', '/m/7');
  await visit(app(pageHistory({ routes })), 'Star 7', 'After 7');
  const heading = await hydrate(request(), app(browserHistory({ routes })));
  expect(heading).toBeInTheDocument();
  expect(headings()).toEqual(['Inbox', 'Message 7 ★', 'Message 8']);
  expect(location.pathname).toBe('/message/8');
});

test('a hash URL, which no server sees, opens after hydration', async () => {
  history.replaceState(null, '', '/#/m/7');
  const options = { routes, mode: 'hash' };
  const heading = await hydrate(request(options), app(browserHistory(options)));
  expect([heading.textContent, headings()]).toEqual(['Inbox', ['Inbox', 'Message 7']]);
});

test('persist restores after hydration', async () => {
  const initial = { name: 'message', params: { id: 1 } };
  const wizard = () => app(persist({ key: 'mail' }), initial);
  await visit(wizard(), 'Star 1', 'After 1');
  const heading = await hydrate(wizard(), wizard());
  expect([heading.textContent, headings()]).toEqual(['Message 1', ['Message 1 ★', 'Message 2']]);
});
