// Runs one app on Stackway and its peers, and prints Markdown tables. `--help` lists the options.
//
// Each screen is a list of 100 rows (1,500 for `tap` and `rotate`), the window is 390×800, and the slide takes 350 ms. All the
// contenders run in one Chromium, each in its own renderer process, and take turns cycle by cycle.
//
// - Size is the app's gzipped JS and CSS, less that of the same screen on bare React.
// - A cycle is a push and a pop, each by a scripted click. Its CPU is Chromium's `TaskDuration` in
//   thread time over the 700 ms after each click, less the time spent on DevTools commands. After
//   every move the right screen must be at rest, fill the window and take input.
// - Renders are those of screen components in a cycle, but for the one that mounts the new screen.
import { spawnSync } from 'node:child_process';
import { root } from '../tests/support/project.mjs';
import { readOptions } from './lib/options.mjs';

const options = readOptions();

for (const step of [
  ['.ci/install.mjs'],
  ['.ci/install.mjs', 'bench'],
  ['.ci/install-browser.mjs'],
]) {
  // What set-up prints goes to stderr, clear of the tables.
  const { status } = spawnSync(process.execPath, step, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// Imported late, since it needs what was just installed.
const { runBenchmark } = await import('./lib/benchmark.mjs');
await runBenchmark(options);
