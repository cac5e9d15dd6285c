import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { defineConfig } from 'tsup';

const clientFiles = ['index.js', 'index.cjs', 'testing.js', 'testing.cjs'];

// A banner would mark every entry, and bundling drops a directive that is in the source.
// The directive shares the first line so that source maps keep their line numbers.
async function markAsClient(file: string) {
  const code = await readFile(file, 'utf8');
  await writeFile(file, `"use client";${code}`);
}

// The package has no source maps, so its code must stay readable. Only the size check asks for maps.
export default defineConfig(({ outDir = 'dist', sourcemap }) => ({
  entry: {
    index: 'src/index.ts',
    core: 'src/core/index.ts',
    history: 'src/history/index.ts',
    testing: 'src/testing/index.ts',
  },
  format: ['esm', 'cjs'],
  // Shared chunks keep one copy of each context and of StackError across the entries.
  splitting: true,
  // Rollup merges each file's imports of React, which apps would ship even for unused files.
  treeshake: { moduleSideEffects: false },
  // Terser does only what saves bytes after an app's own minifier has run. It renames nothing.
  minify: 'terser',
  terserOptions: {
    compress: {
      defaults: false,
      module: true,
      // These three fold named constants, which apps' bundlers leave as variables.
      evaluate: true,
      reduce_vars: true,
      unused: true,
      // Functions that stand together compress better.
      hoist_funs: true,
    },
    mangle: false,
    keep_fnames: true,
    keep_classnames: true,
    sourceMap: Boolean(sourcemap),
    format: { beautify: true, ecma: 2020, indent_level: 2, preserve_annotations: true },
  },
  // Leaves process.env.NODE_ENV for the app's bundler to replace.
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  clean: true,
  async onSuccess() {
    await copyFile('src/styles.css', join(outDir, 'styles.css'));
    await Promise.all(clientFiles.map((file) => markAsClient(join(outDir, file))));
  },
}));
