// React's work during a swipe back, made with real touch input.
import { printTable } from '../lib/report.mjs';
import { VIEWPORT, openTab } from '../lib/tab.mjs';

const STEP_PX = 5;
/** Enough for the swipe to be recognised. */
const OPENING_MOVES = 10;
const MOVES = 50;

// React reports every commit to this hook, in production too.
function countCommits() {
  window.commits = 0;
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: () => window.commits++,
  };
}

async function measure(tab) {
  let x = STEP_PX;
  const touch = (type, touchPoints = [{ x, y: VIEWPORT.height / 2 }]) =>
    tab.session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const read = async () => ({
    commits: await tab.run(() => window.commits),
    offset: await tab.probe('offset', tab.level),
  });
  async function drag(moves) {
    for (let move = 0; move < moves; move++) {
      x += STEP_PX;
      await touch('touchMove');
      await tab.run(() => new Promise(requestAnimationFrame));
    }
    return read();
  }

  await tab.start('push');
  await tab.settle();
  const atRest = await read();
  if (!atRest.commits) throw new Error('React reported no commits, so none can be counted.');
  await touch('touchStart');
  const begun = await drag(OPENING_MOVES);
  const dragged = await drag(MOVES);
  await touch('touchEnd', []);
  await tab.probe('untilShown', tab.level - 1);

  return {
    Contender: tab.name,
    'Commits to begin': begun.commits - atRest.commits,
    [`Commits in ${MOVES} moves`]: dragged.commits - begun.commits,
    'Finger moved, px': MOVES * STEP_PX,
    'Screen moved, px': Math.round(dragged.offset - begun.offset),
  };
}

export async function swipe({ browser, stackways }) {
  const rows = [];
  for (const contender of stackways) {
    const tab = await openTab(browser, contender, { prepare: countCommits });
    rows.push(await measure(tab));
    await tab.close();
  }
  printTable('React commits during a swipe back', rows);
}
