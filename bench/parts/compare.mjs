// Size, CPU and renders, for every contender.
import { gzipSync } from 'node:zlib';
import { bundleApp } from '../lib/build.mjs';
import { medianCpu, timeCycles } from '../lib/cycles.mjs';
import { median, printTable, progress, quantile } from '../lib/report.mjs';
import { openAtDepth } from '../lib/tab.mjs';

const gzipped = ({ js, css }) =>
  gzipSync(js, { level: 9 }).length + gzipSync(css, { level: 9 }).length;

function breakdownRow({ name }, cycles) {
  const row = { Contender: name };
  for (const action of ['push', 'pop']) {
    const ms = (pick) => median(cycles.map((cycle) => pick(cycle[action]))).toFixed(1);
    row[action] = ms(({ total }) => total);
    for (const kind of ['script', 'style', 'layout']) {
      row[`${action}: ${kind}`] = ms((move) => move[kind]);
    }
    row[`${action}: other`] = ms((move) => move.total - move.script - move.style - move.layout);
  }
  const totals = cycles.map(({ total }) => total);
  row['both, quartiles'] = [0.25, 0.75].map((q) => quantile(totals, q).toFixed(1)).join('–');
  return row;
}

export async function compare({ browser, contenders, depths, cycles, breakdown }) {
  const bare = gzipped(await bundleApp({ app: 'bare' }));
  const rows = contenders.map((contender) => ({
    Contender: contender.name,
    kB: ((gzipped(contender) - bare) / 1000).toFixed(1),
  }));

  for (const depth of depths) {
    progress(`depth ${depth}`);
    const tabs = await Promise.all(contenders.map((each) => openAtDepth(browser, each, depth)));
    const results = await timeCycles(tabs, cycles);
    await Promise.all(tabs.map((tab) => tab.close()));

    const floor = medianCpu(results[contenders.findIndex(({ app }) => app === 'floor')]);
    results.forEach((result, index) => {
      const cpu = medianCpu(result);
      Object.assign(rows[index], {
        [`CPU ÷ floor, depth ${depth}`]: `${(cpu / floor).toFixed(2)} (${cpu.toFixed(1)} ms)`,
        [`Renders, depth ${depth}`]: median(result.map(({ renders }) => renders)),
      });
    });
    if (breakdown) {
      const details = results.map((result, index) => breakdownRow(contenders[index], result));
      printTable(`Median CPU in ms at depth ${depth}`, details);
    }
  }
  printTable(`A push and a pop, median of ${cycles} cycles`, rows);
}
