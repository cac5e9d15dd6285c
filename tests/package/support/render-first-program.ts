import { join } from 'node:path';
import { build } from 'esbuild';
import { run } from './run';

/** Compiles the first program and renders it in Node, which loads the installed package itself. */
export async function renderFirstProgram(consumer: string, format: 'esm' | 'cjs') {
  const outfile = join(consumer, format === 'esm' ? 'render.mjs' : 'render.cjs');
  await build({
    absWorkingDir: consumer,
    entryPoints: ['render.tsx'],
    bundle: true,
    packages: 'external',
    // Node cannot import a stylesheet, so the bundler takes it, as in an app.
    alias: { 'stackway/styles.css': './node_modules/stackway/dist/styles.css' },
    format,
    outfile,
  });
  return run(consumer, process.execPath, outfile);
}
