// With `maxMounted`, what a push costs on a very deep stack against a shallow one.
import { timeCycles } from '../lib/cycles.mjs';
import { median, printTable } from '../lib/report.mjs';
import { openTab } from '../lib/tab.mjs';

const MAX_MOUNTED = 5;
const [SHALLOW, DEEP] = [10, 1000];

function openAtDepth(browser, contender, depth) {
  const initial = Array.from({ length: depth }, (_, index) => ({
    name: 'page',
    params: { level: index + 1 },
  }));
  return openTab(browser, contender, { props: { initial, maxMounted: MAX_MOUNTED }, level: depth });
}

export async function deep({ browser, stackways, cycles }) {
  const rows = [];
  for (const contender of stackways) {
    const tabs = await Promise.all([SHALLOW, DEEP].map((n) => openAtDepth(browser, contender, n)));
    const results = await timeCycles(tabs, cycles);
    await Promise.all(tabs.map((tab) => tab.close()));
    for (const action of ['push', 'pop']) {
      const [shallow, deep] = results.map((all) => median(all.map((cycle) => cycle[action].total)));
      rows.push({
        Contender: contender.name,
        Move: action,
        [`Depth ${SHALLOW}, ms`]: shallow.toFixed(1),
        [`Depth ${DEEP}, ms`]: deep.toFixed(1),
        Ratio: (deep / shallow).toFixed(2),
      });
    }
  }
  printTable(`CPU with \`maxMounted={${MAX_MOUNTED}}\`, median of ${cycles} cycles`, rows);
}
