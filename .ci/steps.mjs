// A step runs one npm script and answers with `{ passed, failed, seconds, failures }`. `failures` has
// a line for each failed test, which the summary repeats because CI keeps only the end of its log.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { readJson, root } from '../tests/support/project.mjs';

const FAILURE_MARK = '  ↳ ';

async function runScript(script, { args = '', env, onOutput } = {}) {
  console.log(`\n▶ ${script}`);
  const start = performance.now();
  const child = spawn(`npm run ${script} -- ${args}`, {
    cwd: root,
    shell: true,
    env: { ...process.env, ...env },
    stdio: ['ignore', onOutput ? 'pipe' : 'inherit', 'inherit'],
  });
  child.stdout?.setEncoding('utf8').on('data', onOutput).pipe(process.stdout);
  const [code] = await once(child, 'close');
  return { script, succeeded: code === 0, seconds: (performance.now() - start) / 1000 };
}

/** A script that crashes, or reports nothing, has failed even if none of its tests did. */
function result({ script, succeeded, seconds }, counts) {
  const { passed, failed, failures } = counts ?? { passed: 0, failed: 1 };
  return { script, passed, failed: succeeded ? failed : Math.max(failed, 1), seconds, failures };
}

const failureLine = (test, error = '') =>
  `${test}: ${stripVTControlCharacters(error).replace(/\s+/g, ' ').slice(0, 400)}`;

const vitestFailures = ({ testResults }) =>
  testResults.flatMap(({ name, message, assertionResults }) => {
    const file = relative(root, name);
    const tests = assertionResults
      .filter(({ status }) => status === 'failed')
      .map((test) => failureLine(`${file} › ${test.fullName}`, test.failureMessages[0]));
    return message ? [failureLine(file, message), ...tests] : tests;
  });

const playwrightFailures = ({ suites = [], specs = [] }, path = []) => [
  ...specs.flatMap(({ title, tests }) =>
    tests
      .flatMap(({ results }) => results.filter(({ error }) => error))
      .map(({ error, errorLocation }) =>
        failureLine(`${[...path, title].join(' › ')} (line ${errorLocation?.line})`, error.message),
      ),
  ),
  ...suites.flatMap((suite) => playwrightFailures(suite, [...path, suite.title])),
];

async function runWithReport(script, optionsFor, countsIn) {
  const folder = mkdtempSync(join(tmpdir(), 'stackway-report-'));
  const file = join(folder, 'report.json');
  try {
    const run = await runScript(script, optionsFor(file));
    return result(run, existsSync(file) ? countsIn(readJson(file)) : undefined);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const vitest = (script) =>
  runWithReport(
    script,
    (file) => ({ args: `--reporter=default --reporter=json --outputFile.json="${file}"` }),
    (report) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
      failures: vitestFailures(report),
    }),
  );

export const playwright = (script, filter = '') =>
  runWithReport(
    script,
    (file) => ({
      args: `--reporter=list,json ${filter}`,
      env: { PLAYWRIGHT_JSON_OUTPUT_FILE: file },
    }),
    ({ stats, suites }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      failures: playwrightFailures({ suites }),
    }),
  );

/** For a script whose output ends in `N passed, N failed`. */
export async function selfCounting(script) {
  let output = '';
  const run = await runScript(script, { onOutput: (text) => (output += text) });
  const [, passed, failed] = /(\d+) passed, (\d+) failed\s*$/.exec(output) ?? [];
  const failures = output
    .split('\n')
    .filter((line) => line.startsWith(FAILURE_MARK))
    .map((line) => line.slice(FAILURE_MARK.length));
  return result(run, passed && { passed: Number(passed), failed: Number(failed), failures });
}

/** For a script that only passes or fails. It counts as one. */
export async function check(script) {
  const run = await runScript(script);
  return result(run, { passed: Number(run.succeeded), failed: 0 });
}

/** Prints each step with its first failures, and the total as the last line. Sets the exit code. */
export function summarise(results) {
  const total = (key) => results.reduce((sum, counts) => sum + counts[key], 0);
  console.log();
  for (const { script, passed, failed, seconds, failures = [] } of results) {
    const counts = `${passed}/${passed + failed}`.padStart(9);
    const time = seconds === undefined ? '' : `${seconds.toFixed(0).padStart(5)} s`;
    console.log(`${failed ? '✗' : '✓'} ${script.padEnd(20)} ${counts} ${time}`);
    for (const line of failures.slice(0, 10)) console.log(FAILURE_MARK + line);
  }
  console.log(`${total('passed')} passed, ${total('failed')} failed`);
  process.exitCode = total('failed') > 0 ? 1 : 0;
}
