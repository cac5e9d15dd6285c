import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(dirname(fileURLToPath(import.meta.url)), '../..');

/** Parses a JSON file, given by its path from the project's root. */
export const readJson = (...path) => JSON.parse(readFileSync(resolve(root, ...path), 'utf8'));

/** The `paths` of tsconfig.json as Vite aliases, so that `stackway` means the source. */
export const sourceAliases = Object.entries(readJson('tsconfig.json').compilerOptions.paths).map(
  ([name, [file]]) => ({ find: new RegExp(`^${name}$`), replacement: resolve(root, file) }),
);

/** All that `npm pack` needs, for building in a copy of the project. */
export const buildInputs = [
  '.gitignore',
  '.npmrc',
  'CHANGELOG.md',
  'LICENSE',
  'README.md',
  'docs',
  'package-lock.json',
  'package.json',
  'src',
  'tsconfig.json',
  'tsup.config.ts',
];
