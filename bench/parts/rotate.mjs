// The main thread's time for turning a phone on its side, with many long screens in the stack.
import { setTimeout as sleep } from 'node:timers/promises';
import { inTurns } from '../lib/cycles.mjs';
import { heavy, ratios, ROWS } from '../lib/heavy.mjs';
import { printTable } from '../lib/report.mjs';
import { cpuOf, openAtDepth, VIEWPORT } from '../lib/tab.mjs';

const DEPTH = 12;
const WARM_UP_CYCLES = 2;
const SIDEWAYS = { width: VIEWPORT.height, height: VIEWPORT.width };
/** For what answers a resize a few frames late. */
const REST_MS = 150;

async function turn(tab, viewport) {
  const before = await tab.metrics();
  await tab.resize(viewport);
  await tab.run(() => new Promise(requestAnimationFrame));
  await sleep(REST_MS);
  const after = await tab.metrics();
  await tab.settle();
  return cpuOf(after) - cpuOf(before);
}

async function timeRotation(tab) {
  const ms = await turn(tab, SIDEWAYS);
  await turn(tab, VIEWPORT);
  return ms;
}

export async function rotate({ browser, contenders, cycles }) {
  const tabs = await Promise.all(
    contenders.map((each) => openAtDepth(browser, each, DEPTH, heavy(each))),
  );
  await inTurns(tabs, WARM_UP_CYCLES, timeRotation);
  const results = ratios(await inTurns(tabs, cycles, timeRotation));
  await Promise.all(tabs.map((tab) => tab.close()));

  printTable(
    `A rotation with ${DEPTH} screens of ${ROWS} rows, median of ${cycles}`,
    contenders.map(({ name }, at) => ({ Contender: name, 'CPU ÷ floor': results[at] })),
  );
}
