// Holds what an app pays for Stackway, above bare React, to its ceilings, and checks that it pays
// for nothing that it does not import. `--analyze` adds each part's share.
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { readJson, root } from '../tests/support/project.mjs';

const react = `
  export { createRoot } from 'react-dom/client';
  export { jsx } from 'react/jsx-runtime';`;
const basics = `
  import 'stackway/styles.css';
  export { StackProvider, StackOutlet, useStack } from 'stackway';`;
const extras = `
  export { StackHeader, StackModal } from 'stackway';
  export { browserHistory } from 'stackway/history';`;

const OPTIONAL =
  /tabs\/|shared|custom\/|spring|reveal|devtools|testing|lazy|leave-guard|tab-set|persist|memory-h|loading\/|screen-data|screen-title|split|footer|screen-scroller|link\//;

const apps = [
  {
    name: 'provider, outlet, useStack',
    ceiling: 32_100,
    code: basics,
    unused: [
      OPTIONAL,
      /history\/|reach\/|snapshot|steps|traverse|open-in|screen-actions|modal\/|header/,
    ],
  },
  {
    name: 'with header, modal, history',
    ceiling: 62_600,
    code: basics + extras,
    unused: [OPTIONAL],
  },
];

/** The package's exports, in the build with source maps that `presize` makes. */
const alias = Object.fromEntries(
  Object.entries(readJson('package.json').exports).map(([path, target]) => [
    `stackway${path.slice(1)}`,
    join(root, '.ci', target.import?.default ?? target),
  ]),
);

async function bundle(code) {
  const { outputFiles } = await build({
    stdin: { contents: react + code, resolveDir: root },
    alias,
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'external',
    outfile: `${root}/app.js`,
    write: false,
  });
  const text = (suffix) => outputFiles.find(({ path }) => path.endsWith(suffix))?.text;
  return { js: text('.js'), css: text('.css'), map: JSON.parse(text('.js.map')) };
}

/** The source file of each character of a bundle, as `[file, character]`. */
function trace({ js, map }) {
  const sourceMap = new SourceMap(map);
  return js.split('\n').flatMap((text, line) =>
    text.split('').map((character, column) => {
      const source = sourceMap.findEntry(line, column).originalSource ?? '';
      return [source.replace(/.*node_modules\//, ''), character];
    }),
  );
}

/** A `var` that the bundler adds has no source of its own, and is traced to the file before it. */
function isShipped(file, characters) {
  const text = characters.map(([source, each]) => (source === file ? each : '')).join('');
  return file.startsWith('src/') && text !== 'var ';
}

const gzipped = (text) => gzipSync(text, { level: 9 }).length;
const bytes = (count) => count.toLocaleString('en');
const kB = (count) => `${(count / 1000).toFixed(1)} kB`;

function partOf(file) {
  if (/^(framer-)?motion/.test(file)) return 'framer-motion';
  return /^src\/(components\/(modal|outlet|screen)|\w+)/.exec(file)?.[0];
}

/** A part's share is what the gzipped bundle loses without it. */
function printShares(characters) {
  const sizeWithout = (part) =>
    gzipped(characters.map(([file, each]) => (partOf(file) === part ? '' : each)).join(''));
  const whole = sizeWithout(null);
  for (const part of new Set(characters.map(([file]) => partOf(file)))) {
    if (part) console.log(`${kB(whole - sizeWithout(part)).padStart(10)}  ${part}`);
  }
}

const bare = gzipped((await bundle('')).js);

for (const { name, ceiling, code, unused } of apps) {
  const output = await bundle(code);
  const characters = trace(output);
  const [js, css] = [gzipped(output.js) - bare, gzipped(output.css)];
  const files = [...new Set(characters.map(([file]) => file))];
  if (!files.includes('src/core/create-stack.ts')) {
    throw new Error(
      'The bundle does not trace back to src. Use `npm run size`, which builds maps.',
    );
  }
  const strays = files.filter(
    (file) => unused.some((pattern) => pattern.test(file)) && isShipped(file, characters),
  );
  const passes = js + css <= ceiling && !strays.length;
  const sizes = `${bytes(js + css)} of ${bytes(ceiling)} bytes (CSS ${bytes(css)})`;
  console.log(`${passes ? '✓' : '✗'} ${name}: ${sizes}`);
  if (strays.length) console.log(`  ships files that it does not use: ${strays.join(', ')}`);
  if (process.argv.includes('--analyze')) printShares(characters);
  if (!passes) process.exitCode = 1;
}
