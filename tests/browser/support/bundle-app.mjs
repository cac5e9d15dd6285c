import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../support/project.mjs';

const appFile = (name) => join(root, 'tests/browser/apps', `${name}.tsx`);

export const isApp = (name) => /^[\w-]+$/.test(name) && existsSync(appFile(name));

/** Bundles a fixture app with the library's source and development React. */
export async function bundleApp(name) {
  const { outputFiles } = await build({
    entryPoints: [appFile(name)],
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
