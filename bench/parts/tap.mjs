// What a finger feels: the time from a real tap to the end of the first frame that moves.
import { setTimeout as sleep } from 'node:timers/promises';
import { DURATION_MS } from '../apps/slide.js';
import { bundleApp } from '../lib/build.mjs';
import { inTurns } from '../lib/cycles.mjs';
import { heavy, ratios, ROWS } from '../lib/heavy.mjs';
import { printTable } from '../lib/report.mjs';
import { openTab } from '../lib/tab.mjs';

const WARM_UP_CYCLES = 3;
/** For the work that follows a move. It also keeps two taps from being a double tap. */
const REST_MS = 300;

async function withReadyScreens(stackway) {
  const { name, folder } = stackway;
  const prerender = await bundleApp({ app: 'prerender', folder });
  return [
    { ...stackway, name: `${name}, \`deferRender\``, props: { deferRender: true } },
    { ...prerender, name: `${name}, prerendered`, prerenders: true },
  ];
}

async function timeTap(tab, action) {
  const ms = await tab.tap(action);
  await sleep(DURATION_MS);
  await tab.settle();
  await sleep(REST_MS);
  return ms;
}

export async function tap({ browser, contenders, stackways, cycles }) {
  const all = [...contenders, ...(stackways[0] ? await withReadyScreens(stackways[0]) : [])];
  const tabs = await Promise.all(all.map((each) => openTab(browser, each, heavy(each))));

  async function timeCycle(tab, index) {
    if (all[index].prerenders) {
      await tab.run(() => window.prerender());
      await tab.probe('untilMounted', 2);
      await sleep(REST_MS);
    }
    return { push: await timeTap(tab, 'push'), pop: await timeTap(tab, 'pop') };
  }

  await inTurns(tabs, WARM_UP_CYCLES, timeCycle);
  const results = await inTurns(tabs, cycles, timeCycle);
  await Promise.all(tabs.map((tab) => tab.close()));

  const [push, pop] = ['push', 'pop'].map((action) =>
    ratios(results.map((result) => result.map((cycle) => cycle[action]))),
  );
  printTable(
    `Tap to first frame with ${ROWS} rows, median of ${cycles}`,
    all.map(({ name }, at) => ({
      Contender: name,
      'Push ÷ floor': push[at],
      'Pop ÷ floor': pop[at],
    })),
  );
}
