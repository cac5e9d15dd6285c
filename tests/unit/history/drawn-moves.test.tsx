import { render } from '@testing-library/react';
import { StackOutlet, StackProvider } from 'stackway';
import { browserHistory } from 'stackway/history';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { after, fakeBrowser, shown, visit } from './fake-browser';
import { routes, screens } from './support';

const animate = vi.fn(() => ({ playState: 'finished', cancel() {} }));

// jsdom has no Web Animations, and without them nothing would be played in any case.
beforeEach(() => {
  class KeyframeEffect {
    getKeyframes = () => [0, 1].map((opacity) => ({ opacity, computedOffset: opacity }));
  }
  vi.stubGlobal('KeyframeEffect', KeyframeEffect);
  Element.prototype.animate = animate;
});
afterEach(() => void delete Element.prototype.animate);

async function isAnimated(move) {
  animate.mockClear();
  await after(move);
  return animate.mock.calls.length > 0;
}

const app = (props) => (
  <StackProvider {...props}>
    <StackOutlet />
  </StackProvider>
);

test('Back and Forward are animated, unless the browser has drawn the move itself', async () => {
  const { browser, stack } = await visit(2);
  await after(() => render(app({ stack })));
  expect(await isAnimated(() => browser.swipe(-1))).toBe(false);
  expect(await isAnimated(() => browser.swipe(1))).toBe(false);
  expect(await isAnimated(browser.back)).toBe(true);
  expect(await isAnimated(browser.forward)).toBe(true);
  expect(shown(stack)).toBe('inbox 1 2');
});

test('so is a move to an entry that the stack did not make', async () => {
  const browser = fakeBrowser({ url: '/m/7' });
  history.pushState(null, '', '/search');
  await after(() => render(app({ screens, plugins: [browserHistory({ routes })] })));
  expect(await isAnimated(() => browser.swipe(-1))).toBe(false);
  expect(await isAnimated(browser.forward)).toBe(true);
});

test('a link that is opened as the provider mounts is not animated', async () => {
  fakeBrowser({ url: '/search' });
  const router = { connect: () => history.replaceState(history.state, '', '/m/7') };
  const plugins = [router, browserHistory({ routes })];
  expect(await isAnimated(() => render(app({ screens, plugins })))).toBe(false);
  expect(document.querySelector('[data-stack-screen=message]')).toBeInTheDocument();
});
