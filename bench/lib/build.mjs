import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../tests/support/project.mjs';

/**
 * Builds a copy of the package from `source` with the project's own tsup config, and gives its
 * folder. `scratch` is inside bench/, so the copy shares its React with the other contenders.
 */
export function buildPackage(source, scratch, { types }) {
  const folder = mkdtempSync(join(scratch, 'stackway-'));
  cpSync(source, join(folder, 'src'), { recursive: true });
  for (const file of ['package.json', 'tsconfig.json', 'tsup.config.ts']) {
    cpSync(join(root, file), join(folder, file));
  }
  const tsup = join(root, 'node_modules/tsup/dist/cli-default.js');
  execFileSync(process.execPath, [tsup, ...(types ? [] : ['--no-dts'])], {
    cwd: folder,
    stdio: 'pipe',
  });
  return folder;
}

// From inside its own folder, the package's name resolves through its `exports`.
const resolveStackwayIn = (folder) => ({
  name: 'stackway',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^stackway/ }, ({ path, kind, resolveDir }) =>
      resolveDir === folder ? undefined : resolve(path, { kind, resolveDir: folder }),
    );
  },
});

/** A contender's app as it would ship: minified, tree-shaken and in production mode. */
export async function bundleApp({ app, folder, bundler }) {
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { createRoot } from 'react-dom/client';
        import { App } from './${app}';
        createRoot(document.getElementById('root')).render(<App {...window.appProps} />);`,
      loader: 'jsx',
      resolveDir: join(root, 'bench/apps'),
    },
    ...bundler,
    define: { 'process.env.NODE_ENV': '"production"', ...bundler?.define },
    plugins: folder ? [resolveStackwayIn(folder)] : [],
    // Keeps the project's `paths` from sending `stackway` to the source.
    tsconfigRaw: {},
    jsx: 'automatic',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    absWorkingDir: join(root, 'bench'),
    outfile: 'app.js',
    write: false,
    logLevel: 'silent',
  });
  const text = (suffix) => outputFiles.find(({ path }) => path.endsWith(suffix)).text;
  return { js: text('.js'), css: text('.css') };
}
