import { act, render } from '@testing-library/react';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { StackModal, StackOutlet, StackProvider, useScreen, useStack } from 'stackway';
import { onTestFinished } from 'vitest';
import { allowConsole } from '../support/console';

export { deferred, names, peek, stackError, throwers } from '../core/support';

/** The hooks of each mounted `Probe`, by its screen's name. */
export const probes = {};

/** A screen with some state of its own, which hands its hooks to the test. */
export function Probe({ children = null }) {
  const screen = useScreen();
  const [text, setText] = useState('');
  probes[screen.name] = { ...screen, stack: useStack() };
  return (
    <>
      <input aria-label={screen.name} value={text} onChange={(e) => setText(e.target.value)} />
      {children}
    </>
  );
}

const probeScreens = { a: <Probe />, b: <Probe />, c: <Probe />, d: <Probe /> };

export function App({ screens = {}, children = null, ...props }) {
  return (
    <StackProvider screens={{ ...probeScreens, ...screens }} initial="a" {...props}>
      <StackOutlet />
      <StackModal />
      {children}
    </StackProvider>
  );
}

/** Renders a stack of the screens a to d, which starts on a. `update` changes the provider's props. */
export function show(props = {}) {
  let stack;
  const plugins = [{ connect: (connected) => void (stack = connected) }];
  const view = render(<App plugins={plugins} {...props} />);
  const update = (changes) => view.rerender(<App {...props} {...changes} />);
  return { ...view, stack, update };
}

/** Calls `work` inside `act`, lets promises settle, and gives what it returned. */
export async function run(work = () => {}) {
  let made;
  await act(async () => void (made = work()));
  return made;
}

/** Calls `work` from a click handler, as a button of the app's would. */
export function inClick(work) {
  let made;
  document.body.addEventListener('click', () => (made = work()), { once: true });
  document.body.click();
  return made;
}

/** The screens in the DOM, as in `'a:covered b:active'`. */
export const drawn = () =>
  [...document.querySelectorAll('[data-stack-screen]')]
    .map(({ dataset }) => `${dataset.stackScreen}:${dataset.status}`)
    .join(' ');

/** React logs an error that a component throws, each version in its own words. */
export const allowRenderError = (pattern) => {
  allowConsole(pattern);
  allowConsole(/The above error occurred/);
  // React 18 also throws it at the window, and jsdom would print that.
  const silence = (event) => pattern.test(event.message) && event.preventDefault();
  addEventListener('error', silence);
  onTestFinished(() => removeEventListener('error', silence));
};

/** Renders as a server would. In one process with the browser's side, React 18 warns of things that neither would meet. */
export function serve(app) {
  allowConsole(/useLayoutEffect does nothing on the server|multiple renderers/);
  return renderToString(app);
}
