import { mergeConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { unitProject } from '../../vitest.config.ts';
import { warmPool } from './warm-pool.mjs';

/** A run ends at its first failure, so it starts with files that just failed, then the quickest. */
class LikelyKillersFirst extends BaseSequencer {
  async sort(files) {
    const cost = ({ project, moduleId }) => {
      const key = `${project.name}:${moduleId.slice(this.ctx.config.root.length + 1)}`;
      const { failed, duration = 0 } = this.ctx.cache.getFileTestResults(key) ?? {};
      return failed ? duration / 100 : duration + 10;
    };
    return files.toSorted((a, b) => cost(a) - cost(b));
  }
}

export default mergeConfig(unitProject, {
  plugins: process.env.MUTATION_ISOLATE ? [] : [warmPool],
  test: {
    // It reads the source as text, and so fails on instrumented code.
    exclude: ['tests/unit/architecture.test.ts'],
    setupFiles: ['tests/mutation/setup.mjs'],
    sequence: { sequencer: LikelyKillersFirst },
    env: { MODEL_RUNS: '10' },
    // Each mutant that leaves a promise unsettled waits this long. Much less, and a property test
    // could time out on a busy machine, which would count as a kill.
    testTimeout: 10_000,
    cache: false,
    reporters: [{}],
  },
});
