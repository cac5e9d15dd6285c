import { setTimeout as sleep } from 'node:timers/promises';
import { installProbe } from './probe.mjs';

export const VIEWPORT = { width: 390, height: 800 };

const PRESS_MS = 60;

// Never fetched: the page's requests are answered from the bundle.
const ADDRESS = 'http://localhost/';
const HTML = `<!doctype html>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<link rel="stylesheet" href="/app.css" />
<script type="module" src="/app.js"></script>
<div id="root"></div>`;

/**
 * Opens a contender's app in a renderer process of its own. `props` go to its `App`, `level` is
 * the screen that it starts on, `rows` the length of each screen, and `prepare` runs in the page first.
 */
export async function openTab(browser, { name, js, css }, options = {}) {
  const { props, level = 1, rows = 100, prepare } = options;
  const page = await browser.newPage({ viewport: VIEWPORT, hasTouch: true, isMobile: true });
  const files = {
    '/': { contentType: 'text/html', body: HTML },
    '/app.js': { contentType: 'text/javascript', body: js },
    '/app.css': { contentType: 'text/css', body: css },
  };
  await page.route('**', (route) =>
    route.fulfill(files[new URL(route.request().url()).pathname] ?? { status: 404 }),
  );
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.addInitScript(installProbe, { appProps: props, rows });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(ADDRESS);

  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  const tab = {
    name,
    level,
    session,
    close: () => page.close(),

    /** Runs a function in the page. Playwright's `evaluate` would add its own script to the heap. */
    async run(action, ...args) {
      const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
        expression: `(${action})(...${JSON.stringify(args)})`,
        awaitPromise: true,
        returnByValue: true,
      });
      const failure = errors[0]?.stack ?? exceptionDetails?.exception.description;
      if (failure) throw new Error(`${name}: ${failure}`);
      return result.value;
    },

    probe: (method, ...args) =>
      tab.run((key, ...rest) => window.probe[key](...rest), method, ...args),

    /** Starts a push or a pop from the top screen. */
    async start(action) {
      await tab.probe('click', tab.level, action);
      tab.level += action === 'push' ? 1 : -1;
    },

    /** Moves by a real touch, and gives the milliseconds from its end to that of the first frame that moves. */
    async tap(action) {
      const point = await tab.probe('aim', tab.level, action);
      const touch = (type, touchPoints) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', [point]);
      await sleep(PRESS_MS);
      await touch('touchEnd', []);
      tab.level += action === 'push' ? 1 : -1;
      return tab.probe('timeTap');
    },

    resize: (viewport) => page.setViewportSize(viewport),

    /** Waits for the top screen to be at rest, and throws if it never is. */
    settle: () => tab.probe('untilShown', tab.level),

    async metrics() {
      const { metrics } = await session.send('Performance.getMetrics');
      return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
    },
  };
  await tab.settle();
  return tab;
}

/** The main thread's milliseconds so far. The benchmark's own commands would pull every ratio towards 1. */
export const cpuOf = ({ TaskDuration, DevToolsCommandDuration }) =>
  (TaskDuration - DevToolsCommandDuration) * 1000;

/** Opens an app, and pushes until it has `depth` screens. */
export async function openAtDepth(browser, contender, depth, options) {
  const tab = await openTab(browser, contender, options);
  while (tab.level < depth) {
    await tab.start('push');
    await tab.settle();
  }
  return tab;
}
