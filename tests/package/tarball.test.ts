import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { createConsumer, peers } from './support/consumer';
import { renderFirstProgram } from './support/render-first-program';
import { run, tool } from './support/run';

const { source, tarball } = inject('packed');
let app: string;
let appWithoutReact: string;

beforeAll(async () => {
  app = await createConsumer(tarball, ...peers);
  appWithoutReact = await createConsumer(tarball, '--legacy-peer-deps');
});

const installed = (file: string) => readFile(join(app, 'node_modules/stackway', file), 'utf8');

describe.each([
  { format: 'esm', extension: 'js', inputType: 'module', load: 'await import' },
  { format: 'cjs', extension: 'cjs', inputType: 'commonjs', load: 'require' },
] as const)('as $format', ({ format, extension, inputType, load }) => {
  const evaluate = (folder: string, code: string) =>
    run(folder, process.execPath, `--input-type=${inputType}`, '--eval', code);

  test('the first program renders on the server', async () => {
    const html = await renderFirstProgram(app, format);
    expect(html).toContain('data-stack-screen="inbox"');
    expect(html).toContain('Snooze');
  });

  test('every entry loads, and they share one StackError', async () => {
    const code = `
      ${load}('stackway/history');
      ${load}('stackway/testing');
      const main = ${load}('stackway');
      const core = ${load}('stackway/core');
      console.log(typeof core.StackError, String(main.StackError === core.StackError));`;
    expect(await evaluate(app, code)).toBe('function true');
  });

  test('core and history load with no React installed', async () => {
    await expect(evaluate(appWithoutReact, `${load}('react')`)).rejects.toThrow(/Cannot find/);
    const code = `
      const { createStack } = ${load}('stackway/core');
      const { memoryHistory } = ${load}('stackway/history');
      console.log(typeof createStack, typeof memoryHistory);`;
    expect(await evaluate(appWithoutReact, code)).toBe('function function');
  });

  test("only the React entries are marked 'use client'", async () => {
    for (const entry of ['index', 'testing']) {
      expect(await installed(`dist/${entry}.${extension}`)).toMatch(/^"use client";/);
    }
    for (const entry of ['core', 'history']) {
      expect(await installed(`dist/${entry}.${extension}`)).not.toContain('use client');
    }
  });
});

test('the first program type-checks, and its registered screens make mistakes errors', async () => {
  await run(app, tool('tsc'));
});

test('registering screens works from CommonJS too', async () => {
  const commonjs = await createConsumer(tarball, ...peers);
  await writeFile(join(commonjs, 'package.json'), '{ "type": "commonjs" }');
  await run(commonjs, tool('tsc'), '--module', 'node16', '--moduleResolution', 'node16');
});

test('CommonJS is strict, and no file names the folder that it was built in', async () => {
  const files = await readdir(join(app, 'node_modules/stackway/dist'));
  expect(files).toEqual(expect.arrayContaining(['core.cjs', 'core.js']));
  for (const file of files) {
    const text = await installed(`dist/${file}`);
    expect(text.includes(source), file).toBe(false);
    if (file.endsWith('.cjs')) expect(text).toMatch(/^("use client";)?["']use strict["']/);
  }
});

test('the package has no source maps, and no file points to one', async () => {
  const files = await readdir(join(app, 'node_modules/stackway'), { recursive: true });
  expect(files.filter((file) => file.endsWith('.map'))).toEqual([]);
  for (const file of await readdir(join(app, 'node_modules/stackway/dist'))) {
    expect((await installed(`dist/${file}`)).includes('sourceMappingURL'), file).toBe(false);
  }
});

test('the package has the manual, without its images', async () => {
  const pages = (await readdir(join(source, 'docs'))).filter((name) => name !== 'images');
  expect(pages).toContain('tutorial.md');
  expect(await readdir(join(app, 'node_modules/stackway/docs'))).toEqual(pages);
  expect(await installed('README.md')).toContain('docs/tutorial.md');
});

test('the package has no dependencies of its own', async () => {
  expect(JSON.parse(await installed('package.json')).dependencies).toBeUndefined();
});

test('publint has nothing to say', async () => {
  expect(await run(app, tool('publint'), 'run', tarball, '--strict')).toContain('All good');
});

test('the types are right under every module resolution', async () => {
  // attw takes every export for a module, and a stylesheet has no types.
  await run(app, tool('attw'), tarball, '--exclude-entrypoints', 'styles.css');
});
