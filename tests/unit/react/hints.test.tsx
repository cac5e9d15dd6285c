import { render } from '@testing-library/react';
import { createStack, StackOutlet, StackProvider, useStack } from 'stackway';
import { browserHistory, memoryHistory } from 'stackway/history';
import { expect, test } from 'vitest';
import { allowConsole, expectConsole } from '../support/console';

const Blank = () => null;

function urlAfterPush(route, params) {
  const history = memoryHistory({ routes: { inbox: '/', message: route } });
  createStack({ screens: { inbox: Blank, message: Blank }, plugins: [history] }).push(
    'message',
    params,
  );
  return history.url;
}

test('a number in a path param with no type is warned of', () => {
  expectConsole(/"id" of "message" is no string.*params: \{ id: Number \}/);
  expect(urlAfterPush('/message/:id', { id: 7 })).toBe('/message/7');
});

test('a path that names a param which the push lacks is warned of', () => {
  expectConsole(/path of "message" needs the param "messageId"/);
  expect(urlAfterPush({ path: '/message/:messageId', params: { id: Number } }, { id: 7 })).toBe(
    '/',
  );
});

test("a plugin's maker in place of the plugin says to call it", () => {
  expect(() => createStack({ plugins: [browserHistory] })).toThrow(/Call its maker/);
});

test('a value that is no screen is named', () => {
  expectConsole(/"inbox" is no screen/);
  allowConsole(/type is invalid|The above error/);
  const { getByRole } = render(
    <StackProvider screens={{ inbox: { component: Blank } }} initial="inbox">
      <StackOutlet />
    </StackProvider>,
  );
  expect(getByRole('alert')).toBeInTheDocument();
});

test("pushing a name that no stack has lists those of the caller's own", () => {
  let inner;
  function Probe() {
    inner = useStack();
    return null;
  }
  const home = (
    <StackProvider id="feed" screens={{ posts: Blank }} initial="posts">
      <Probe />
    </StackProvider>
  );
  render(
    <StackProvider id="main" screens={{ home, message: Blank }} initial="home">
      <StackOutlet />
    </StackProvider>,
  );
  expect(() => inner.push('nothing')).toThrow(/use one of: posts/);
});
