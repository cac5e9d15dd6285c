import { setTimeout as sleep } from 'node:timers/promises';
import { DURATION_MS } from '../apps/slide.js';
import { median, progress } from './report.mjs';
import { cpuOf } from './tab.mjs';

/** Long enough to take in the work that follows a slide: hiding, unmounting, timers. */
const WINDOW_MS = DURATION_MS + 350;
const MAX_WINDOW_MS = WINDOW_MS * 8;
const WARM_UP_CYCLES = 5;

/** Milliseconds of main-thread CPU from a click until well after the slide. */
async function timeMove(tab, action, windowMs) {
  const before = await tab.metrics();
  await tab.start(action);
  await sleep(windowMs);
  const after = await tab.metrics();
  const inTime = await tab.probe('shows', tab.level);
  await tab.settle();
  const spent = (metric) => (after[metric] - before[metric]) * 1000;
  return {
    inTime,
    total: cpuOf(after) - cpuOf(before),
    script: spent('ScriptDuration'),
    style: spent('RecalcStyleDuration'),
    layout: spent('LayoutDuration'),
  };
}

async function timeCycle(tab) {
  const renderCount = () => tab.run(() => window.probe.renders);
  for (let windowMs = WINDOW_MS; windowMs <= MAX_WINDOW_MS; windowMs *= 2) {
    const before = await renderCount();
    const push = await timeMove(tab, 'push', windowMs);
    const pop = await timeMove(tab, 'pop', windowMs);
    // The one render that mounts the new screen is not counted.
    const renders = (await renderCount()) - before - 1;
    // A move that outlasted its window has had only a part of its work counted.
    if (push.inTime && pop.inTime) return { push, pop, renders, total: push.total + pop.total };
    progress(`${tab.name} was still moving after ${windowMs} ms; timing it again for longer`);
  }
  throw new Error(`${tab.name} did not come to rest in ${MAX_WINDOW_MS} ms.`);
}

/** Untimed cycles, which also prove that the upper screen slides both ways. */
async function warmUp(tab) {
  const upper = tab.level + 1;
  for (let cycle = 0; cycle < WARM_UP_CYCLES; cycle++) {
    for (const action of ['push', 'pop']) {
      await tab.start(action);
      if (cycle === WARM_UP_CYCLES - 1) await tab.probe('untilSliding', upper);
      await sleep(WINDOW_MS);
      await tab.settle();
    }
  }
}

/**
 * Measures each tab `count` times, and gives each tab's results. The tabs take turns, and a
 * different one goes first each time, so that a noisy moment falls on all alike.
 */
export async function inTurns(tabs, count, measure) {
  const results = tabs.map(() => []);
  for (let round = 0; round < count; round++) {
    for (let turn = 0; turn < tabs.length; turn++) {
      const index = (round + turn) % tabs.length;
      results[index].push(await measure(tabs[index], index));
    }
  }
  return results;
}

/** Times a push and a pop `count` times in each tab. */
export async function timeCycles(tabs, count) {
  for (const tab of tabs) await warmUp(tab);
  return inTurns(tabs, count, timeCycle);
}

export const medianCpu = (cycles) => median(cycles.map(({ total }) => total));
