// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/project.mjs';
import { findWrites } from './support/writes';

/** The layers and packages that each layer may import. */
const ALLOWED = {
  core: [],
  dom: [],
  motion: ['core', 'dom', 'framer-motion'],
  document: ['core', 'dom', 'motion'],
  react: ['core', 'document', 'react'],
  components: ['core', 'dom', 'motion', 'document', 'react', 'react-dom', 'framer-motion'],
  history: ['core', 'dom', 'document'],
  devtools: ['core', 'document'],
  testing: ['core', 'dom', 'motion', 'react', 'components', 'react-dom'],
};

/** From the bottom up: each may import only those before it. */
const SUBFOLDERS = {
  core: ['state', 'screens', 'store', 'tree', 'loading', 'navigation', 'reach'],
  history: ['stored', 'place', 'url', 'restoring', 'sync'],
};

const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file));

const sourceOf = (file) => readFileSync(join(root, 'src', file), 'utf8');

/** Files as paths under src, and packages by name. Imports of types count too. */
function importsOf(file) {
  const statements = /^(?:(?:import|export)\b[^;']*?from|import) '([^']+)';/gm;
  return [...sourceOf(file).matchAll(statements)].map(([, path]) => {
    if (!path.startsWith('.')) return `package:${path.split('/')[0]}`;
    const base = posix.join(posix.dirname(file), path);
    return [`${base}.ts`, `${base}.tsx`, `${base}/index.ts`].find((each) => files.includes(each));
  });
}

const graph = new Map(files.map((file) => [file, importsOf(file)]));

function cyclesIn(edges) {
  const cycles = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) edges.get(file)?.forEach((next) => visit(next, [...trail, file]));
    done.add(file);
  }
  for (const file of edges.keys()) visit(file, []);
  return cycles;
}

test('the scan finds every import, and knows a cycle when it sees one', () => {
  expect(graph.get('core/state/reducer.ts')).toEqual(['core/errors.ts', 'core/state/entry.ts']);
  expect([...graph.values()].flat()).not.toContain(undefined);
  expect(cyclesIn(new Map(Object.entries({ a: ['b'], b: ['a'] })))).toEqual(['a → b → a']);
});

test('the source has no import cycle', () => {
  expect(cyclesIn(graph)).toEqual([]);
});

test('each layer imports only the layers and packages beneath it', () => {
  const strays = [...graph].flatMap(([file, imports]) => {
    if (file === 'index.ts') return [];
    const [layer] = file.split('/');
    return imports
      .filter((target) => !target.startsWith(`${layer}/`))
      .filter((target) => !ALLOWED[layer].includes(target.replace('package:', '').split('/')[0]))
      .map((target) => `${file} imports ${target}`);
  });
  expect(strays).toEqual([]);
});

test('other folders enter core by its two doors', () => {
  const entered = [...graph]
    .filter(([file]) => !file.startsWith('core/'))
    .flatMap(([, imports]) => imports.filter((target) => target.startsWith('core/')));
  expect([...new Set(entered)].sort()).toEqual(['core/index.ts', 'core/internal.ts']);
});

test.each(Object.entries(SUBFOLDERS))('the subfolders of %s import one way', (layer, order) => {
  // A file at the layer's root is either beneath all of them, or joins them.
  const rankOf = (file) => (file.startsWith(`${layer}/`) ? order.indexOf(file.split('/')[1]) : -1);
  const folders = files
    .filter((file) => file.startsWith(`${layer}/`) && file.split('/').length > 2)
    .map((file) => file.split('/')[1]);
  expect(new Set(folders)).toEqual(new Set(order));

  const strays = [...graph].flatMap(([file, imports]) =>
    imports
      .filter((target) => rankOf(file) >= 0 && rankOf(target) > rankOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(strays).toEqual([]);
});

test("history's step reaches no port, store or clock", () => {
  for (const name of ['machine', 'follow', 'reconcile']) {
    const code = sourceOf(`history/sync/${name}.ts`).replace(/\/\/.*|\/\*[^]*?\*\//g, '');
    expect(code).not.toMatch(/\b(Port|Store|Date|performance|window|setTimeout|newKey)\b/);
  }
});

test('state lives with its owner, in all but a few WeakMaps', () => {
  const made = files.flatMap((file) => sourceOf(file).match(/new Weak(Map|Set)\b/g) ?? []);
  expect(made.length).toBeGreaterThan(0);
  expect(made.length).toBeLessThanOrEqual(8);
});

test('only core writes to a store or an instance', () => {
  const sample = [
    'store.motion = undefined',
    'store.lastId++',
    'delete instance.tabs',
    '(instance.memory.values ??= new Map()).size',
    'instance.memory.values?.set("a", 1)',
    'holders.add(store)',
    'Object.assign(store, {})',
    'store.emit("update", undefined)',
  ];
  const [inSample, ...inSource] = findWrites({
    sample: `import type { Instance, Store } from './core/internal';
      declare const store: Store, instance: Instance;
      const { holders } = store;
      new Set(store.holders).add(store);
      ${sample.join(';\n')};`,
    files: files.filter((file) => !file.startsWith('core/')),
  });
  expect(inSample).toHaveLength(sample.length);
  expect(inSource.flat()).toEqual([]);
}, 60_000);

test('the source files that the architecture page names exist', () => {
  const page = readFileSync(join(root, 'docs/architecture.md'), 'utf8');
  const named = [...page.matchAll(/`((?!tests)[\w/-]+\.tsx?)`/g)].map(([, path]) => path);
  expect(named).toContain('core/internal.ts');
  const isThere = (path) => files.some((file) => `/${file}`.endsWith(`/${path}`));
  expect(named.filter((path) => !isThere(path))).toEqual([]);
});
