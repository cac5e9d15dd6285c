import { defineConfig } from 'vitest/config';
import { unitProject } from '../../../vitest.config.ts';

// For long runs of the model test, on React's production build:
// MODEL_RUNS=100000 MODEL_SEED=1 npx vitest run --config tests/unit/model/vitest.config.ts
export default defineConfig({
  ...unitProject,
  oxc: { jsx: { runtime: 'automatic', development: false } },
  test: {
    include: ['tests/unit/model/*.test.ts'],
    environment: 'jsdom',
    env: { NODE_ENV: 'production' },
  },
});
