import { join } from 'node:path';
import { defineConfig, mergeConfig, type Plugin } from 'vitest/config';
import { unitProject } from '../../vitest.config';
import { readJson, root } from '../support/project.mjs';

const manifest = join(root, 'tests/react18/package.json');
const packages = Object.keys(readJson(manifest).devDependencies);

// Once a package comes from this folder, Node finds the React beside it without further help.
const resolveFromHere: Plugin = {
  name: 'resolve-from-react18',
  enforce: 'pre',
  resolveId(id, _importer, options) {
    const isOurs = packages.some((name) => id === name || id.startsWith(`${name}/`));
    return isOurs ? this.resolve(id, manifest, options) : null;
  },
};

// This run takes the built package, and so also proves what the build does to the source.
const builtAliases = Object.entries<{ import?: { default: string } }>(
  readJson('package.json').exports,
).map(([path, target]) => ({
  find: new RegExp(`^stackway${path.slice(1)}$`),
  replacement: join(root, target.import?.default ?? String(target)),
}));

export default defineConfig(
  mergeConfig(
    { ...unitProject, resolve: { alias: builtAliases } },
    {
      plugins: [resolveFromHere],
      test: { name: 'react18', include: ['tests/react18/*.test.tsx'] },
    },
  ),
);
