// npm run test:mutation -- [files or globs] [--sample 1500] [--seed 1] [--all]
//   --concurrency n  test processes (default: one for each core)
//   --force          ignore the results of earlier runs
//   --isolate        a new thread for each test file: far slower, to check a doubtful result
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { root } from '../support/project.mjs';
import { pathOf, sample } from './sample.mjs';

const BREAK_BELOW = 85;
const SOURCES = ['src/core/**/*.ts', 'src/history/**/*.ts'];

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: 'string', default: '1500' },
    seed: { type: 'string', default: '1' },
    all: { type: 'boolean', default: false },
    concurrency: { type: 'string', default: String(availableParallelism()) },
    force: { type: 'boolean', default: false },
    isolate: { type: 'boolean', default: false },
  },
});

function count(name) {
  if (/^[1-9]\d*$/.test(flags[name])) return Number(flags[name]);
  throw new Error(`--${name} takes a whole number, 1 or more.`);
}

/** As in `src/core/errors.ts:12 Survived: a && b → a || b`. */
function describe(mutant) {
  const { start, end } = mutant.location;
  const lines = readFileSync(mutant.fileName, 'utf8').split('\n');
  const span = lines.slice(start.line - 1, end.line);
  span.push(span.pop().slice(0, end.column - 1));
  const original = span.join(' ').slice(start.column - 1);
  const brief = (code) => code.replace(/\s+/g, ' ').replace(/^(.{70}).+/, '$1…');
  const change = `${brief(original)} → ${brief(mutant.replacement)}`;
  return `${pathOf(mutant)}:${start.line} ${mutant.status}: ${change}`;
}

process.chdir(root);
if (flags.isolate) process.env.MUTATION_ISOLATE = '1';

const results = await new Stryker({
  mutate: files.length ? files.map((file) => pathOf({ fileName: file })) : SOURCES,
  sample: { size: flags.all ? undefined : count('sample'), seed: flags.seed },
  plugins: [
    import.meta.resolve('@stryker-mutator/vitest-runner'),
    import.meta.resolve('./sample.mjs'),
  ],
  testRunner: 'vitest',
  vitest: { configFile: 'tests/mutation/vitest.config.mjs', related: false },
  coverageAnalysis: 'perTest',
  concurrency: count('concurrency'),
  // A warm thread's memory only grows.
  maxTestRunnerReuse: 150,
  timeoutMS: 15_000,
  dryRunTimeoutMinutes: 15,
  incremental: true,
  force: flags.force,
  incrementalFile: 'tests/mutation/reports/incremental.json',
  reporters: ['sample', 'progress', 'html'],
  htmlReporter: { fileName: 'tests/mutation/reports/index.html' },
  tempDirName: 'tests/mutation/.stryker-tmp',
  cleanTempDir: 'always',
  ignorePatterns: ['/bench', '/dist', '/examples', '/storybook-static', '/tests/mutation/reports'],
  disableTypeChecks: false,
  warnings: { slow: false },
}).runMutationTest();

const drawn = results.filter(({ id }) => sample.ids.has(id));
const withStatus = (...statuses) => drawn.filter(({ status }) => statuses.includes(status));
const missed = withStatus('Survived', 'NoCoverage');
const caught = withStatus('Killed', 'Timeout');
const score = (100 * caught.length) / (caught.length + missed.length);
const tally = [...new Set(drawn.map(({ status }) => status))]
  .sort()
  .map((status) => `${withStatus(status).length} ${status}`);

console.log(
  missed
    .map(describe)
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .join('\n'),
);
console.log(`\n${drawn.length} of ${sample.population} mutants: ${tally.join(', ')}`);
console.log(`Mutation score ${score.toFixed(1)}% (at least ${BREAK_BELOW}% to pass)`);
// Stryker's own threshold would also count earlier results from outside the sample.
if (!(score >= BREAK_BELOW)) process.exitCode = 1;
