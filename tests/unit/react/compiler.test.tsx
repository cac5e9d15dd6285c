import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { fireEvent, screen } from '@testing-library/react';
import compiler from 'babel-plugin-react-compiler';
import * as React from 'react';
import * as stackway from 'stackway';
import { expect, test } from 'vitest';
import { root } from '../../support/project.mjs';
import { names, run, show } from './support';

/** The cache that compiled code asks for, as `react-compiler-runtime` gives it to React 18. */
function useMemoCache(size) {
  return React.useState(() => Array(size).fill(Symbol.for('react.memo_cache_sentinel')))[0];
}

function compile(file) {
  const compiled = [];
  const logger = { logEvent: (_, { kind, fnName }) => compiled.push(`${kind} ${fnName}`) };
  const { code } = transformSync(readFileSync(file, 'utf8'), {
    filename: file,
    parserOpts: { plugins: ['jsx'] },
    plugins: [[compiler, { logger }]],
  });
  return { code, compiled };
}

async function load(code) {
  const { transformWithOxc } = await import('vite');
  const plain = await transformWithOxc(code, 'compiled.jsx', { jsx: { runtime: 'classic' } });
  const body = plain.code.replace(/^import .*$/gm, '').replace(/^export /gm, '');
  const scope = { ...stackway, React, _c: React.__COMPILER_RUNTIME?.c ?? useMemoCache };
  return new Function(...Object.keys(scope), `${body}; return EveryHook;`)(...Object.values(scope));
}

test('every hook stays current in components that the React Compiler has memoised', async () => {
  const { code, compiled } = compile(join(root, 'tests/unit/react/every-hook.tsx'));
  expect(compiled).toEqual(['CompileSuccess EveryHook', 'CompileSuccess Trail']);
  const { stack } = show({ screens: { b: await load(code) } });
  const note = () => screen.getByRole('note', { hidden: true }).textContent;
  const trail = () => screen.getByRole('navigation', { hidden: true }).textContent;

  await run(() => stack.push('b', { n: 1 }));
  expect(note()).toBe('#2 active, n 1, depth 2, back true, idle, draft empty');
  await run(() => stack.push('c'));
  expect(note()).toBe('#2 covered, n 1, depth 3, back true, idle, draft empty');
  expect([trail(), document.title]).toEqual(['a › b › c', '']);
  await run(() => stack.replace('d'));
  expect(trail()).toBe('a › b › d');

  await run(() => stack.pop());
  fireEvent.click(screen.getByText('More'));
  fireEvent.click(screen.getByText('Edit'));
  await run(() => stack.pop());
  expect(note()).toBe('#2 active, n 2, depth 2, back true, idle, draft dirty');
  expect([names(stack), document.title]).toEqual(['a b', 'n 2']);
}, 120_000);
