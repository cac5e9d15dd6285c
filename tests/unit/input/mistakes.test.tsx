import { screen } from '@testing-library/react';
import { Component } from 'react';
import { defineScreen, StackHeader, StackOutlet, StackProvider } from 'stackway';
import { describe, expect, test } from 'vitest';
import { after, connected, fakeBrowser, pass } from '../history/fake-browser';
import { allowRenderError, App, drawn, run, show } from '../react/support';
import { expectConsole } from '../support/console';

const thrower = (thrown) => () => {
  throw thrown;
};
const Titled = () => (
  <>
    <StackHeader />
    <p>Content</p>
  </>
);

describe.each([
  ['throws', thrower(new Error('No such order')), /No such order/],
  ['gives an object', () => ({ $$typeof: 'from a link' }), /title of "order" is no text/],
  ['rejects', () => Promise.reject(new Error('Late')), /title of "order" is no text/],
])('a title that %s is reported, and the screen shows', (_, title, message) => {
  test.each([
    ['as a page', {}, null],
    ['as a dialog', { modal: true }, null],
    ['under an outer header', {}, <StackHeader key="outer" />],
  ])('%s', async (_, options, children) => {
    expectConsole(message);
    const order = defineScreen(Titled, { title, ...options });
    const { stack } = show({ screens: { order }, children });
    await run(() => stack.push('order'));
    expect(screen.getByText('Content')).toBeVisible();
    await run(stack.pop);
    expect(drawn()).toBe('a:active');
  });
});

test("history goes on past a `title` option that throws, with the screen's own", async () => {
  expectConsole(/No brand/);
  const browser = fakeBrowser();
  const { stack } = connected({ title: thrower(new Error('No brand')) });
  await pass();
  await after(() => stack.push('search', {}, { title: 'Search' }));
  await after(() => stack.push('message', { id: 1 }, { title: 'Message' }));
  expect([browser.trail, document.title]).toEqual(['/ /search [/message/1]', 'Message']);
});

test.each([
  [
    'wrapper',
    {
      wrapper: ({ entry, children }) =>
        entry.name === 'b' ? thrower(new Error('Bad'))() : children,
    },
  ],
  [
    'errorFallback',
    { screens: { b: thrower(new Error('Bad')) }, errorFallback: thrower(new Error('Bad too')) },
  ],
])('an error in the `%s` stays inside its screen', async (_, props) => {
  allowRenderError(/Bad/);
  const { stack } = show(props);
  await run(() => stack.push('b'));
  expect(drawn()).toBe('a:covered b:active');
  expect(screen.getByRole('alert')).toBeVisible();
});

class Framework extends Component {
  state = {};
  static getDerivedStateFromError = (caught) => ({ caught });
  render = () => (this.state.caught ? <p>The framework has it</p> : this.props.children);
}

describe('what a screen throws', () => {
  const withDigest = (digest) => Object.assign(new Error('Signal'), { digest });

  async function catcherOf(thrown) {
    allowRenderError(/Signal|Response|isNotFound|object Object/);
    const nested = (
      <StackProvider id="inner" screens={{ page: thrower(thrown) }} initial="page">
        <StackOutlet />
      </StackProvider>
    );
    const { rerender } = show();
    await run(() =>
      rerender(
        <Framework>
          <App screens={{ a: nested }} />
        </Framework>,
      ),
    );
    return screen.queryByText('The framework has it') ? 'framework' : drawn();
  }

  test.each([
    withDigest('NEXT_HTTP_ERROR_FALLBACK;404'),
    withDigest('NEXT_NOT_FOUND'),
    withDigest('NEXT_REDIRECT;replace;/sign-in;307;'),
    new Response(null, { status: 404 }),
    { isNotFound: true },
  ])('goes to the framework if it is its signal (%#)', async (signal) => {
    expect(await catcherOf(signal)).toBe('framework');
  });

  test("stays in the screen if it is a server's real error", async () => {
    expect(await catcherOf(withDigest('2843711094'))).toBe('a:active page:active');
  });
});
