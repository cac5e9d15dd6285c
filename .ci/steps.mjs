// A step runs one npm script and answers with its counts and its time, `{ passed, failed, seconds }`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readJson, root } from '../tests/support/project.mjs';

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
  const { passed, failed } = counts ?? { passed: 0, failed: 1 };
  return { script, passed, failed: succeeded ? failed : Math.max(failed, 1), seconds };
}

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
    (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  );

export const playwright = (script, filter = '') =>
  runWithReport(
    script,
    (file) => ({
      args: `--reporter=list,json ${filter}`,
      env: { PLAYWRIGHT_JSON_OUTPUT_FILE: file },
    }),
    ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky }),
  );

/** For a script whose output ends in `N passed, N failed`. */
export async function selfCounting(script) {
  let output = '';
  const run = await runScript(script, { onOutput: (text) => (output += text) });
  const [, passed, failed] = /(\d+) passed, (\d+) failed\s*$/.exec(output) ?? [];
  return result(run, passed && { passed: Number(passed), failed: Number(failed) });
}

/** For a script that only passes or fails. It counts as one. */
export async function check(script) {
  const run = await runScript(script);
  return result(run, { passed: Number(run.succeeded), failed: 0 });
}

/** Prints a row for each step and the total as the last line, and sets the exit code. */
export function summarise(results) {
  const total = (key) => results.reduce((sum, counts) => sum + counts[key], 0);
  console.log();
  for (const { script, passed, failed, seconds } of results) {
    const counts = `${passed}/${passed + failed}`.padStart(9);
    const time = seconds === undefined ? '' : `${seconds.toFixed(0).padStart(5)} s`;
    console.log(`${failed ? '✗' : '✓'} ${script.padEnd(20)} ${counts} ${time}`);
  }
  console.log(`${total('passed')} passed, ${total('failed')} failed`);
  process.exitCode = total('failed') > 0 ? 1 : 0;
}
