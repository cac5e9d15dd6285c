// With history: how CPU and kept memory grow when a job is ten times the size.
import { setTimeout as sleep } from 'node:timers/promises';
import { bundleApp } from '../lib/build.mjs';
import { median, printTable } from '../lib/report.mjs';
import { cpuOf, openTab } from '../lib/tab.mjs';

const JOBS = [
  ['params', 'Rows in a param', 500],
  ['cycle', 'Rows in a param that refers to itself', 100],
  ['query', 'Params in a link', 50],
  ['entries', 'Entries in a `reset`', 999],
  ['nesting', 'Stacks within stacks', 5],
];
const RUNS = 5;
/** Takes in the writes to history that follow the move. */
const AFTERMATH_MS = 1000;

const read = async (tab) => cpuOf(await tab.metrics());

async function heapOf(tab) {
  await tab.session.send('HeapProfiler.collectGarbage');
  return (await tab.metrics()).JSHeapUsedSize / 1000;
}

/** Each run has a new page, so that it starts with history's whole allowance of calls. */
async function measure(browser, app, job, size) {
  const runs = [];
  while (runs.length < RUNS) {
    const tab = await openTab(browser, app);
    const [heap, cpu] = [await heapOf(tab), await read(tab)];
    // In a task of its own, since a command's time is not counted.
    await tab.run(
      (job, size) => new Promise((resolve) => setTimeout(() => resolve(window.jobs[job](size)))),
      job,
      size,
    );
    await sleep(AFTERMATH_MS);
    runs.push([(await read(tab)) - cpu, (await heapOf(tab)) - heap]);
    await tab.close();
  }
  return [0, 1].map((at) => median(runs.map((run) => run[at])));
}

export async function scale({ browser, stackways }) {
  const rows = [];
  for (const { name, folder } of stackways) {
    const app = { name, ...(await bundleApp({ app: 'scale', folder })) };
    for (const [job, label, size] of JOBS) {
      const small = await measure(browser, app, job, size);
      const large = await measure(browser, app, job, size * 10);
      const growth = (at) =>
        `${small[at].toFixed(0)} → ${large[at].toFixed(0)} (× ${(large[at] / small[at]).toFixed(1)})`;
      const sizes = `${size} → ${size * 10}`;
      rows.push({
        Contender: name,
        Job: label,
        Size: sizes,
        'CPU, ms': growth(0),
        'Heap, kB': growth(1),
      });
    }
  }
  printTable(`At ten times the size, median of ${RUNS} runs`, rows);
}
