// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { defineScreen, lazyScreen } from 'stackway';
import { expect, test, vi } from 'vitest';
import { App, Probe } from './support';
import { EveryHook } from './every-hook';

test('every hook renders on a server, and each request gives the same HTML', () => {
  const page = () =>
    renderToString(
      <App screens={{ b: EveryHook }} initial={['a', { name: 'b', params: { n: 7 } }]} />,
    );
  const html = page();
  expect(html).toContain('#2 active, n 7, depth 2, back true, idle, draft empty');
  expect(page()).toBe(html);
});

test('a server renders the redirect, and never the screen that was turned away', () => {
  const beforeNavigate = ({ to }) => to.name !== 'a' || { name: 'b' };
  const html = renderToString(<App beforeNavigate={beforeNavigate} />);
  expect(html.match(/data-stack-screen="\w"/g)).toEqual(['data-stack-screen="b"']);
});

test('a server renders an empty outlet while a guard is asking', () => {
  const a = defineScreen(Probe, { beforeEnter: async () => {} });
  const html = renderToString(<App screens={{ a }} />);
  expect(html).toContain('data-phase="pending"');
  expect(html).not.toContain('data-stack-screen');
});

test("a server renders a lazy screen's fallback, and connects no plugin", () => {
  const plugin = { connect: vi.fn() };
  const a = lazyScreen(async () => Probe, { fallback: 'Wait' });
  expect(renderToString(<App screens={{ a }} plugins={[plugin]} />)).toContain('Wait');
  expect(plugin.connect).not.toHaveBeenCalled();
});
