import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { root, sourceAliases } from './tests/support/project.mjs';

/** Exported for tests/react18, which runs the same tests on the oldest supported peers. */
export const unitProject = {
  root,
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: 'automatic' as const } },
  test: {
    name: 'unit',
    include: ['tests/unit/**/*.test.{ts,tsx}'],
    environment: 'jsdom',
    setupFiles: ['tests/unit/support/setup.ts'],
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    testTimeout: 20_000,
  },
};

// Augmenting `Register` affects a whole program, so each folder is compiled by itself.
const typeProject = (folder: string) => ({
  test: {
    name: `types:${folder}`,
    typecheck: {
      enabled: true,
      only: true,
      include: [`tests/types/${folder}/**/*.test-d.{ts,tsx}`],
      tsconfig: `tests/types/${folder}/tsconfig.json`,
    },
  },
});

const packageProject = {
  test: {
    name: 'package',
    include: ['tests/package/*.test.ts'],
    globalSetup: 'tests/package/support/pack.ts',
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
};

export default defineConfig({
  test: {
    // Vitest would leave one of two cores idle.
    maxWorkers: Math.max(availableParallelism() - 1, 2),
    projects: [unitProject, ...['plain', 'registered', 'app'].map(typeProject), packageProject],
  },
});
