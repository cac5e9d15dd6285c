import { defineConfig } from 'vitest/config';
import { unitProject } from '../../../vitest.config.ts';

// For long runs of the model test, on React's production build. See docs/architecture.md.
export default defineConfig({
  ...unitProject,
  oxc: { jsx: { runtime: 'automatic', development: false } },
  test: {
    include: ['tests/unit/model/*.test.ts'],
    environment: 'jsdom',
    env: { NODE_ENV: 'production' },
  },
});
