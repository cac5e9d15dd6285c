// What is left after many pushes and pops, once garbage is collected.
import { countObjects } from '../lib/heap.mjs';
import { printTable, progress } from '../lib/report.mjs';
import { openTab } from '../lib/tab.mjs';

/** The heap grows at first as the engine compiles the code, so counting starts after these. */
const WARM_UP_CYCLES = 100;
const CYCLES = 500;
const READING_EVERY = 100;
/** Short, to keep the run short, but still a real animation. */
const SLIDE_MS = 20;

async function pushAndPop(cycles) {
  const { click, untilShown } = window.probe;
  for (let cycle = 0; cycle < cycles; cycle++) {
    click(1, 'push');
    await untilShown(2);
    click(2, 'pop');
    await untilShown(1);
  }
  // Lets the last screen unmount, and the browser drop what it had drawn of it.
  await new Promise((resolve) => setTimeout(resolve, 500));
}

async function read(tab) {
  // DOM wrappers that one collection frees can be holding more for the next.
  for (let pass = 0; pass < 3; pass++) await tab.session.send('HeapProfiler.collectGarbage');
  const { Nodes, JSEventListeners, JSHeapUsedSize } = await tab.metrics();
  return {
    'DOM nodes': Nodes,
    Listeners: JSEventListeners,
    'Heap, kB': Math.round(JSHeapUsedSize / 1000),
    'JS objects': await countObjects(tab.session),
  };
}

export async function leaks({ browser, stackways }) {
  const rows = [];
  for (const contender of stackways) {
    const tab = await openTab(browser, contender, { props: { duration: SLIDE_MS } });
    for (let done = 0; done <= CYCLES; done += READING_EVERY) {
      await tab.run(pushAndPop, done ? READING_EVERY : WARM_UP_CYCLES);
      rows.push({ Contender: contender.name, 'Pushes and pops': done, ...(await read(tab)) });
      progress(`${done} of ${CYCLES} pushes and pops`);
    }
    await tab.close();
  }
  printTable(`Memory, after ${WARM_UP_CYCLES} cycles to warm up`, rows);
}
