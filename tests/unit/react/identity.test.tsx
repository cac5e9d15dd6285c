import { createRequire } from 'node:module';
import { join } from 'node:path';
import { act, memo, useState, version } from 'react';
import { defineScreen } from 'stackway';
import { expect, test, vi } from 'vitest';
import { root } from '../../support/project.mjs';
import { allowConsole, expectConsole } from '../support/console';
import { App, Probe, show } from './support';

const wrapper = ({ children }) => <main>{children}</main>;

function definedInRender() {
  function Step() {
    return <Probe />;
  }
  return { inner: Step };
}

// A warning is given once for each name.
test.each([
  ['plan', () => ({ plan: () => <Probe /> }), {}],
  ['Plan', () => ({ Plan: () => <Probe /> }), {}],
  ['inner', definedInRender, {}],
  ['defined', () => ({ defined: defineScreen(() => <Probe />) }), {}],
  ['memoised', () => ({ memoised: memo(() => <Probe />) }), {}],
  ['wrapped', () => ({ wrapped: () => <Probe /> }), { wrapper }],
])('development warns that the component of "%s" is made anew', (name, makeScreens, props) => {
  expectConsole(new RegExp(`"${name}" is made anew.*use an element`));
  const { update } = show({ screens: makeScreens(), initial: name, ...props });
  update({ screens: makeScreens() });
});

test('a screen that is swapped for another component is no cause for a warning', () => {
  const { update, container } = show({ screens: { a: () => <p>Old</p> } });
  update({ screens: { a: () => <p>New</p> } });
  expect(container).toHaveTextContent('New');
});

/** A second copy of the renderer, with the hook through which Fast Refresh reaches it. */
function loadRefreshableRenderer() {
  let renderer;
  vi.stubGlobal('__REACT_DEVTOOLS_GLOBAL_HOOK__', {
    supportsFiber: true,
    inject: (injected) => ((renderer = injected), 1),
  });
  const folder = version.startsWith('18.') ? 'tests/react18' : '.';
  const require = createRequire(join(root, folder, 'package.json'));
  for (const file of Object.keys(require.cache)) {
    if (/[\\/]react-dom[\\/]/.test(file)) delete require.cache[file];
  }
  return { createRoot: require('react-dom/client').createRoot, renderer };
}

test('a hot reload keeps the screen, and is no cause for a warning', () => {
  // The two copies of the renderer have shared the contexts.
  allowConsole(/multiple renderers/);
  const evaluateModule = () =>
    function Reloaded() {
      return <p>{useState(Math.random)[0]}</p>;
    };
  const { createRoot, renderer } = loadRefreshableRenderer();
  const family = { current: evaluateModule() };
  renderer.setRefreshHandler((type) => (type.name === 'Reloaded' ? family : undefined));

  const container = document.body.appendChild(document.createElement('div'));
  const app = createRoot(container);
  act(() => app.render(<App screens={{ a: family.current }} />));
  const before = container.textContent;
  family.current = evaluateModule();
  act(() => app.render(<App screens={{ a: family.current }} />));
  expect(container.textContent).toBe(before);
  act(() => app.unmount());
});
