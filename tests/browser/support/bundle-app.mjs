import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../support/project.mjs';

const APPS = 'tests/browser/apps';

const appFile = (name, folder) => join(root, folder, `${name}.tsx`);

export const isApp = (name, folder = APPS) =>
  /^[\w-]+$/.test(name) && existsSync(appFile(name, folder));

/** Bundles a fixture app with the library's source and development React. */
export function bundleApp(name, folder = APPS) {
  // A kit is megabytes of code, which each test must load.
  return bundle({ entryPoints: [appFile(name, folder)], minify: folder !== APPS });
}

/** The same for an app that is given as text. Its imports are resolved from the apps' folder. */
export function bundleCode(contents) {
  return bundle({ stdin: { contents, loader: 'tsx', resolveDir: join(root, APPS) } });
}

async function bundle(input) {
  const { outputFiles } = await build({
    ...input,
    // One React, also for a folder that has packages of its own.
    absWorkingDir: root,
    alias: { react: 'react', 'react-dom': 'react-dom' },
    tsconfig: join(root, 'tsconfig.json'),
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    logLevel: 'silent',
  });
  const output = (extension) => outputFiles.find(({ path }) => extname(path) === extension)?.text;
  return { js: output('.js'), css: output('.css') ?? '' };
}
