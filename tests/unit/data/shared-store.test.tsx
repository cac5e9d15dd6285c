// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { createStack, defineScreen, StackOutlet, StackProvider } from 'stackway';
import { useScreenData, useScreenState } from 'stackway';
import { expect, test } from 'vitest';
import { allowConsole } from '../support/console';

function serve(stack) {
  allowConsole(/useLayoutEffect does nothing on the server/);
  const app = (
    <StackProvider stack={stack}>
      <StackOutlet />
    </StackProvider>
  );
  return /<p>(.*)<\/p>/.exec(renderToString(app))?.[1];
}

test("a store at module level does not serve one request another's data or state", () => {
  let user = 'ada';
  const Account = () => <p>{`${useScreenData()} ${useScreenState('name', user)[0]}`}</p>;
  const screens = { account: defineScreen(Account, { load: () => user }) };
  const stack = createStack({ screens, initial: 'account' });

  for (user of ['ada', 'bob', 'cy']) expect(serve(stack)).toBe(`${user} ${user}`);
});

test('a store that a request has moved renders as it was moved, however often', () => {
  const stack = createStack({ screens: { a: <p>a</p>, b: <p>b</p> }, initial: 'a' });
  stack.replace('b', {}, { instant: true });
  expect([serve(stack), serve(stack)]).toEqual(['b', 'b']);
});
