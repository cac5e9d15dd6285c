import { act, fireEvent, render, screen } from '@testing-library/react';
import { lazy, version } from 'react';
import { renderToString } from 'react-dom/server';
import { SharedElement, StackLink, StackOutlet, StackProvider } from 'stackway';
import { useScreenState, useStack } from 'stackway';
import { createStack } from 'stackway/core';
import { browserHistory, persist } from 'stackway/history';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { tick } from '../history/support';
import { allowRenderError, drawn, run, show } from '../react/support';
import { allowConsole } from '../support/console';

/** An element as a Server Component's stream gives it. */
const streamed = (element) => lazy(async () => ({ default: element }));

describe("a Server Component's lazy element serves", () => {
  test('as a screen', async () => {
    const { stack } = show({ screens: { b: streamed(<h1>Prices</h1>) } });
    await run(() => stack.push('b'));
    expect(await screen.findByRole('heading', { name: 'Prices' })).toBeVisible();
  });

  test('as the child of a link', async () => {
    const a = (
      <StackLink to="b" asChild>
        {streamed(<button>Next</button>)}
      </StackLink>
    );
    await run(() => show({ screens: { a } }));
    fireEvent.click(await screen.findByRole('button', { name: 'Next' }));
    await run();
    expect(drawn()).toBe('a:covered b:active');
  });

  test('as the child of a shared element', async () => {
    const a = (
      <SharedElement id="cover" asChild>
        {streamed(<img alt="Cover" />)}
      </SharedElement>
    );
    await run(() => show({ screens: { a } }));
    expect(await screen.findByRole('img')).toHaveAttribute('data-stack-shared', 'cover');
  });

  test('as an error fallback', async () => {
    allowRenderError(/Broken/);
    const a = () => {
      throw new Error('Broken');
    };
    await run(() => show({ screens: { a }, errorFallback: streamed(<p>Sorry</p>) }));
    expect(await screen.findByText('Sorry')).toBeVisible();
  });
});

describe('a store hydrates with no mismatch', () => {
  function Page({ name }) {
    const [note, setNote] = useScreenState('note', '');
    return <h1 onClick={() => setNote('!')}>{name + note}</h1>;
  }
  const Depth = () => <output>{useStack().depth}</output>;
  const screens = { inbox: <Page name="Inbox" />, order: <Page name="Order" /> };
  const create = (...plugins) => createStack({ screens, initial: 'inbox', plugins });
  const app = (stack) => (
    <StackProvider stack={stack}>
      <Depth />
      <StackOutlet />
    </StackProvider>
  );

  /** Gives the text of the page, and whether the server's elements have been kept. */
  async function hydrate(served, client) {
    if (version.startsWith('18')) allowConsole(/useLayoutEffect does nothing on the server/);
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(app(served));
    const heading = container.querySelector('h1');
    const onRecoverableError = vi.fn();
    render(app(client), { container, hydrate: true, onRecoverableError });
    await act(tick);
    expect(onRecoverableError).not.toHaveBeenCalled();
    return [container.textContent, heading.isConnected];
  }

  afterEach(() => {
    sessionStorage.clear();
    history.replaceState(null, '', '/');
  });

  test.each([
    ['push', '2InboxOrder'],
    ['replace', '1Order'],
  ])('after a %s that the server never saw, and moves on', async (action, text) => {
    const stack = create();
    stack[action]('order');
    expect((await hydrate(create(), stack))[0]).toBe(text);
    await run(() => stack.reset(['inbox']));
    expect(drawn()).toBe('inbox:active');
  });

  test.each([
    ['persist', () => persist({ key: 'shop' })],
    ['history', () => browserHistory()],
  ])('after %s has restored it', async (_, plugin) => {
    let disconnect;
    const first = plugin();
    const visited = create({ ...first, connect: (stack) => (disconnect = first.connect(stack)) });
    const { unmount } = render(app(visited));
    fireEvent.click(screen.getByRole('heading'));
    await act(tick);
    unmount();
    disconnect();
    expect((await hydrate(create(), create(plugin())))[0]).toBe('1Inbox!');
  });

  test('after a push that has changed the address', async () => {
    let disconnect;
    const plugin = browserHistory();
    const stack = create({ ...plugin, connect: (each) => (disconnect = plugin.connect(each)) });
    await stack.push('order').finished;
    await tick();
    expect(location.pathname).toBe('/order');
    expect((await hydrate(create(), stack))[0]).toBe('2InboxOrder');
    disconnect();
  });

  test('in place, where it has come back', async () => {
    const stack = create();
    stack.push('order');
    await stack.pop().finished;
    expect(await hydrate(create(), stack)).toEqual(['1Inbox', true]);
  });

  test('in place, where the server made the same move', async () => {
    const [served, client] = [create(), create()];
    await client.push('order').finished;
    served.push('order');
    expect(await hydrate(served, client)).toEqual(['2InboxOrder', true]);
  });
});
