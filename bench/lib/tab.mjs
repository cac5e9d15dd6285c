import { installProbe } from './probe.mjs';

export const VIEWPORT = { width: 390, height: 800 };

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
 * the screen that it starts on, and `prepare` runs in the page first.
 */
export async function openTab(browser, { name, js, css }, { props, level = 1, prepare } = {}) {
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
  await page.addInitScript(installProbe, props);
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
