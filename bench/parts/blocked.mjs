// Whether a slide goes on while script holds the main thread. The frames come from the browser's
// screencast, which shows what the compositor drew.
import { median, printTable } from '../lib/report.mjs';
import { openTab } from '../lib/tab.mjs';

const BLOCK_MS = 250;
/** A frame that the main thread made just before the block may be drawn this much later. */
const PIPELINE_MS = 80;
const TRIES = 5;

async function blockWhileSliding(level, duration) {
  await window.probe.untilSliding(level);
  await new Promise((resolve) => setTimeout(resolve));
  const start = Date.now();
  while (Date.now() < start + duration);
  return start;
}

async function countFrames(tab, frames) {
  await tab.start('push');
  const start = await tab.run(blockWhileSliding, tab.level, BLOCK_MS);
  await tab.settle();
  await tab.start('pop');
  await tab.settle();
  const during = frames.filter(({ time }) => time > start + PIPELINE_MS && time < start + BLOCK_MS);
  return new Set(during.map(({ picture }) => picture)).size;
}

export async function blocked({ browser, contenders }) {
  const rows = [];
  for (const contender of contenders) {
    const tab = await openTab(browser, contender);
    const frames = [];
    tab.session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      frames.push({ picture: data, time: metadata.timestamp * 1000 });
      // The last frame's receipt can lose the race with closing the tab.
      tab.session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    });
    await tab.session.send('Page.startScreencast', { format: 'jpeg', quality: 30, maxWidth: 195 });
    const counts = [];
    while (counts.length < TRIES) counts.push(await countFrames(tab, frames));
    await tab.close();
    rows.push({
      Contender: contender.name,
      'Different frames drawn': median(counts),
      'Keeps moving': median(counts) > 1 ? 'yes' : 'no',
    });
  }
  printTable(`A push, in the last ${BLOCK_MS - PIPELINE_MS} ms of a ${BLOCK_MS} ms block`, rows);
}
