import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/project.mjs';

/** The layers and packages that each layer may import. */
const ALLOWED = {
  core: [],
  motion: ['core', 'framer-motion'],
  react: ['core', 'react'],
  components: ['core', 'motion', 'react', 'react-dom', 'framer-motion'],
  history: ['core'],
  devtools: ['core'],
  testing: ['core', 'motion', 'react', 'components', 'react-dom'],
};

const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file));

/** Files as paths under src, and packages by name. Imports of types count too. */
function importsOf(file) {
  const source = readFileSync(join(root, 'src', file), 'utf8');
  const statements = /^(?:(?:import|export)\b[^;']*?from|import) '([^']+)';/gm;
  return [...source.matchAll(statements)].map(([, path]) => {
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
