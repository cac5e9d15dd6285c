import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fireEvent, render, screen } from '@testing-library/react';
import * as React from 'react';
import * as runtime from 'react/jsx-runtime';
import * as stackway from 'stackway';
import * as plugins from 'stackway/history';
import ts from 'typescript';
import { afterEach, expect, test, vi } from 'vitest';
import { root } from '../../support/project.mjs';
import { stepsOf } from '../../support/tutorial';
import { run, show } from './support';

const MODULES = {
  react: React,
  'react/jsx-runtime': runtime,
  stackway,
  'stackway/history': plugins,
};
const read = (page) => readFileSync(join(root, 'docs', page), 'utf8');
const recipe = (heading) => /```tsx\n(.*?)```/s.exec(read('recipes.md').split(heading)[1])[1];

/** Runs a sample of the manual as a module. */
function evaluate(code) {
  const compilerOptions = { module: 'commonjs', jsx: 'react-jsx', target: 'es2022' };
  const exports = {};
  new Function('require', 'exports', ts.transpile(code, compilerOptions))(
    (name) => MODULES[name],
    exports,
  );
  return exports;
}

const press = (name, role = 'button') =>
  run(() => fireEvent.click(screen.getByRole(role, { name })));

afterEach(() => history.replaceState(null, '', '/'));

test("the tutorial's app signs in from a link, and answers from a dialog", async () => {
  const { default: App } = evaluate(stepsOf(read('tutorial.md')).at(-1));
  history.replaceState(null, '', '/account');
  render(<App />);
  await run();
  expect(location.pathname + location.search).toBe('/sign-in?next=%2Faccount');
  await press('Continue');
  expect(screen.getByRole('heading', { name: 'Profile' })).toBeVisible();
  await press('Notes', 'tab');
  await press('Note 7', 'link');
  await press('Star');
  await press('Yes');
  expect(screen.getByRole('button', { name: 'Starred' })).toBeVisible();
});

test.each([{ whenCovered: 'unmount' }, { maxMounted: 1 }])(
  'a screen can tell that %j has unmounted it',
  async (props) => {
    const { useUnmountedWhileCovered } = evaluate(recipe('## Knowing when'));
    const callback = vi.fn();
    const Watched = () => useUnmountedWhileCovered(callback);
    const { stack } = show({ screens: { b: Watched }, initial: ['a', 'b'], ...props });
    await run(() => stack.push('c'));
    expect(callback).toHaveBeenCalledOnce();
    await run(() => stack.pop());
    await run(() => stack.pop());
    expect(callback).toHaveBeenCalledOnce();
  },
);

test('a store keeps its stack through a hot reload that replaces the provider', async () => {
  const code = recipe('## Keeping the stack')
    .replace('<h1>Inbox</h1>', `<Link to="search">Go</Link>`)
    .replace(/^\/\/\/.*/m, '')
    .replaceAll('import.meta.hot', 'globalThis.hot');
  vi.stubGlobal('hot', { data: {} });
  const version = (heading) =>
    evaluate(`import { StackLink as Link } from 'stackway';${code.replace('>Search<', heading)}`)
      .App;

  const [First, Second] = [version('>Search<'), version('>Find<')];
  const { rerender } = render(<First />);
  await press('Go', 'link');
  rerender(<Second />);
  await run();
  expect(screen.getByRole('heading', { name: 'Find' })).toBeVisible();
  expect([location.pathname, screen.getByText('Go')]).toEqual(['/search', expect.anything()]);
});
