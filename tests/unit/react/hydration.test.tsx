import { render, screen } from '@testing-library/react';
import { useLayoutEffect, version } from 'react';
import { renderToString } from 'react-dom/server';
import { createStack, defineScreen, useStack } from 'stackway';
import { beforeEach, expect, test } from 'vitest';
import { allowConsole } from '../support/console';
import { EveryHook } from './every-hook';
import { App, drawn, Probe, probes, run } from './support';

// One process plays both sides here: the server's renderer sees a `document` and shares contexts.
beforeEach(() => {
  allowConsole(/useLayoutEffect does nothing on the server/);
  allowConsole(/multiple renderers/);
});

/** A mismatch is logged, which fails the test. Gives the elements that the server made. */
async function hydrate(app) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  const served = [...container.querySelectorAll('*')];
  render(app, { container, hydrate: true });
  await run();
  return served;
}

const initial = ['a', { name: 'b', params: { n: 7 } }];

test("hydration keeps the server's DOM, and the stack then works", async () => {
  const served = await hydrate(<App screens={{ b: EveryHook }} initial={initial} />);
  expect(served.filter((element) => !element.isConnected)).toEqual([]);
  await run(() => probes.a.stack.pop());
  expect(drawn()).toBe('a:active');
});

test('a stack from createStack hydrates too', async () => {
  const screens = { a: Probe, b: EveryHook };
  const served = await hydrate(<App stack={createStack({ screens, initial })} screens={screens} />);
  expect(served.filter((element) => !element.isConnected)).toEqual([]);
});

test('a screen hydrates though the stack has moved on before its turn', async () => {
  // React 18 can't hydrate a Suspense boundary before an urgent update, and renders it anew.
  const isRenderedAnew = version.startsWith('18.');
  if (isRenderedAnew) allowConsole(/received an update before it finished hydrating/);
  function Eager() {
    const { push } = useStack();
    useLayoutEffect(() => void push('c'), [push]);
  }
  const served = await hydrate(
    <App screens={{ b: EveryHook }} initial={initial}>
      <Eager />
    </App>,
  );
  expect(served.includes(screen.getByText(/#2 covered, n 7, depth 3/))).toBe(!isRenderedAnew);
});

test('a dialog among the first entries opens after hydration', async () => {
  await hydrate(<App screens={{ b: defineScreen(Probe, { modal: true }) }} initial={initial} />);
  expect(screen.getByRole('dialog')).toContainElement(screen.getByLabelText('b'));
});
