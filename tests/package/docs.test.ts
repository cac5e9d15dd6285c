import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { root } from '../support/project.mjs';
import { stepsOf } from '../support/tutorial';
import { errorsIn, host, options } from './support/compile';

const pages = [
  'README.md',
  ...(await readdir(join(root, 'docs')))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page: string) => readFile(join(root, page), 'utf8');
const { source } = inject('packed');

/** Inside the packed copy, `stackway` resolves through the package's exports to its built types. */
async function writeSamples(page: string) {
  const folder = join(source, 'samples', page);
  await mkdir(folder, { recursive: true });
  const blocks = [...(await read(page)).matchAll(/^```(tsx?)\n(.*?)^```/gms)];
  return Promise.all(
    blocks.map(async ([, extension, code], index) => {
      // A sample that starts with a file's name can be imported by the page's others.
      const name =
        /^\/\/ ([\w/.-]+\.tsx?)\n/.exec(code!)?.[1] ?? `sample-${index + 1}.${extension}`;
      const file = join(folder, name);
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, code!);
      return file;
    }),
  );
}

test.each(pages)('the code in %s compiles', async (page) => {
  const errors = (await writeSamples(page)).flatMap(errorsIn);
  expect(ts.formatDiagnostics(errors, host)).toBe('');
});

test('the README has a first program', async () => {
  expect(await read('README.md')).toMatch(/```tsx\n(?:(?!```).)*<StackProvider/s);
});

test('each step of the tutorial applies to the last, and compiles', async () => {
  const steps = stepsOf(await read('docs/tutorial.md'));
  expect(steps).toHaveLength(5);
  await mkdir(join(source, 'tutorial'));
  for (const [at, code] of steps.entries()) {
    const file = join(source, `tutorial/step-${at + 1}.tsx`);
    await writeFile(file, code);
    expect(ts.formatDiagnostics(errorsIn(file), host)).toBe('');
  }
});

const anchorsIn = (text: string) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links in %s lead somewhere', async (page) => {
  const links = [...(await read(page)).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(root, dirname(page), path) : join(root, page);
    if (anchor) return !anchorsIn(ts.sys.readFile(target) ?? '').includes(anchor);
    return !ts.sys.fileExists(target) && !ts.sys.directoryExists(target);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the API reference covers every export', async () => {
  const reference = await read('docs/api.md');
  const entries = ['index', 'core', 'history', 'testing'].map((name) =>
    join(source, `dist/${name}.d.ts`),
  );
  const program = ts.createProgram(entries, options, host);
  const checker = program.getTypeChecker();
  const names = entries
    .flatMap((file) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!),
    )
    .map(({ name }) => name);
  expect(names).toContain('StackProvider');
  expect(names.filter((name) => !new RegExp(`\`<?${name}\\b`).test(reference))).toEqual([]);
});
