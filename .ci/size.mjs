// Holds what an app pays for Stackway to its budgets. `--analyze` adds each source file's share.
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../tests/support/project.mjs';

const basics = "export { StackProvider, StackOutlet, useStack } from 'stackway';";
const extras = `
  export { StackHeader, StackModal } from 'stackway';
  export { browserHistory } from 'stackway/history';`;

const apps = [
  { name: 'provider, outlet, useStack', budget: 14_000, code: basics },
  { name: 'with header, modal, history', budget: 24_000, code: basics + extras },
];

async function bundle(code) {
  const { outputFiles } = await build({
    stdin: { contents: `import 'stackway/styles.css';${code}`, resolveDir: root },
    // Without the project's `paths`, `stackway` resolves through the package's exports to dist.
    tsconfigRaw: {},
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'external',
    outfile: `${root}/app.js`,
    write: false,
  });
  const text = (suffix) => outputFiles.find(({ path }) => path.endsWith(suffix)).text;
  return { js: text('.js'), css: text('.css'), map: JSON.parse(text('.js.map')) };
}

function printShares({ js, css, map }) {
  const sourceMap = new SourceMap(map);
  const bytes = new Map([['src/styles.css', Buffer.byteLength(css)]]);
  js.split('\n').forEach((text, line) => {
    for (let column = 0; column < text.length; column++) {
      const source = sourceMap.findEntry(line, column).originalSource ?? '(bundler)';
      bytes.set(source, (bytes.get(source) ?? 0) + Buffer.byteLength(text[column]));
    }
  });
  console.log('  minified bytes, before gzip:');
  for (const [source, size] of [...bytes].sort(([, a], [, b]) => b - a)) {
    console.log(`${String(size).padStart(8)}  ${source.replace(/.*node_modules\//, '')}`);
  }
}

const gzipped = (text) => gzipSync(text, { level: 9 }).length;
const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, budget, code } of apps) {
  const output = await bundle(code);
  const [js, css] = [gzipped(output.js), gzipped(output.css)];
  const fits = js + css <= budget;
  console.log(
    `${fits ? '✓' : '✗'} ${name}: ${kB(js + css)} of ${kB(budget)} (JS ${kB(js)}, CSS ${kB(css)})`,
  );
  if (process.argv.includes('--analyze')) printShares(output);
  if (!fits) process.exitCode = 1;
}
