import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumArgs, findChromium } from '../../tests/support/find-chromium.mjs';
import { root } from '../../tests/support/project.mjs';
import { blocked } from '../parts/blocked.mjs';
import { compare } from '../parts/compare.mjs';
import { deep } from '../parts/deep.mjs';
import { leaks } from '../parts/leaks.mjs';
import { rotate } from '../parts/rotate.mjs';
import { scale } from '../parts/scale.mjs';
import { swipe } from '../parts/swipe.mjs';
import { tap } from '../parts/tap.mjs';
import { types } from '../parts/types.mjs';
import { buildPackage, bundleApp } from './build.mjs';
import { contenders as allContenders, isStackway } from './contenders.mjs';
import { progress } from './report.mjs';

const comparisons = { compare, tap, rotate, blocked };
const stackwayParts = { swipe, deep, scale, leaks, types };

/** A folder for this run alone, so that two runs can overlap. */
function makeScratchFolder() {
  const parent = join(root, 'bench/dist');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'run-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function prepareContenders({ apps, variants, parts }) {
  const scratch = makeScratchFolder();
  const chosen = [
    ...allContenders.filter(({ app }) => apps.includes(app)),
    ...variants.map((source) => ({ app: 'stackway', name: `Stackway (${source})`, source })),
  ];
  return Promise.all(
    chosen.map(async ({ source = join(root, 'src'), ...contender }) => {
      if (isStackway(contender)) {
        contender.folder = buildPackage(source, scratch, { types: parts.includes('types') });
      }
      return { ...contender, ...(await bundleApp(contender)) };
    }),
  );
}

export async function runBenchmark(options) {
  progress('building');
  const contenders = await prepareContenders(options);
  const stackways = contenders.filter(isStackway);
  const parts = { ...comparisons, ...(stackways.length > 0 && stackwayParts) };

  const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs });
  try {
    const machine = `${cpus().length} × ${cpus()[0].model}`;
    console.log(`Chromium ${browser.version()}, headless with no GPU, on ${machine}.`);
    for (const name of options.parts) {
      progress(parts[name] ? name : `${name} is left out: it measures only Stackway`);
      await parts[name]?.({ ...options, browser, contenders, stackways });
    }
    // On a busy machine the floor slows the most, which flatters every ratio.
    console.log(`\nLoad average over the last five minutes: ${loadavg()[1].toFixed(1)}.`);
  } finally {
    await browser.close();
  }
}
