// Takes the main flows through Firefox and WebKit. Name one (`firefox`, `webkit`) to run it alone.
import { startServer } from '../browser/support/server.mjs';
import { startFirefox } from './firefox.mjs';
import { flows } from './flows.mjs';
import { pageFlows, printFlows } from './page-flows.mjs';
import { splitFlows } from './split-flows.mjs';
import { pageOf } from './page.mjs';
import { startWebKit } from './webkit.mjs';

const engines = { firefox: startFirefox, webkit: startWebKit };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(engines);
const server = await startServer();
const counts = { passed: 0, failed: 0 };

for (const engine of wanted) {
  const driver = await engines[engine]();
  const page = pageOf(driver, server.url);
  const all = { ...flows, ...pageFlows, ...splitFlows, ...(driver.print && printFlows) };
  for (const [name, flow] of Object.entries(all)) {
    try {
      // Going to the address already shown would be a reload, and restore the last flow's stack.
      await driver.goto(`${server.url}/harness`);
      await driver.goto(`${server.url}/engines`);
      await page.shows('inbox:active');
      await flow(page);
      console.log(`✓ ${driver.name}: ${name}`);
      counts.passed++;
    } catch (error) {
      console.log(`✗ ${driver.name}: ${name}\n${error.message}`);
      counts.failed++;
    }
  }
  await driver.close();
}

server.close();
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed ? 1 : 0;
