// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { StackOutlet, StackProvider } from 'stackway';
import { createStack } from 'stackway/core';
import { browserHistory, memoryHistory, persist } from 'stackway/history';
import { expect, test } from 'vitest';
import { routes } from './support';

const screens = {
  inbox: () => <p>Inbox</p>,
  search: () => <p>Search</p>,
  message: ({ id }) => <p>{`Message ${id}`}</p>,
};

const serve = (...plugins) =>
  renderToString(
    <StackProvider screens={screens} initial="inbox" plugins={plugins}>
      <StackOutlet />
    </StackProvider>,
  );

test.each([browserHistory, memoryHistory])('%o renders a request URL with no window', (history) => {
  const first = serve(history({ routes, url: '/m/7' }));
  expect(first).toContain('Message 7');
  expect(serve(history({ routes, url: '/search' }))).not.toContain('Message');
  expect(serve(history({ routes, url: '/m/7' }))).toBe(first);
});

test('with no URL and no storage, a server renders initial', () => {
  expect(serve(browserHistory({ routes, base: '/app' }), persist({ key: 'mail' }))).toBe(serve());
});

test('a stack that is made outside React has no browser to connect to', () => {
  const plugins = [browserHistory({ routes, url: '/message/7' })];
  expect(createStack({ screens, plugins }).getState().entries.at(-1).params).toEqual({ id: 7 });
});
