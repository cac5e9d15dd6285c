// Listens to Orca as it reads the main moves in Chromium. Give part of a name to run those alone.
import { startServer } from '../browser/support/server.mjs';
import { startDesktop } from './desktop.mjs';
import { flows } from './flows.mjs';
import { listenerOf } from './listener.mjs';

const wanted = Object.entries(flows).filter(([name]) => name.includes(process.argv[2] ?? ''));
if (!wanted.length) throw new Error(`No flow has "${process.argv[2]}" in its name.`);

const desktop = await startDesktop();
const server = await startServer('tests/reader/apps');
const user = listenerOf(desktop, server.url);
const counts = { passed: 0, failed: 0 };
console.log(desktop.name);
// The desktop has a process group of its own, which Ctrl+C does not reach.
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => desktop.close().finally(() => process.exit(1)));
}

for (const [name, flow] of wanted) {
  try {
    await user.open('/mail');
    await user.shows('inbox:active');
    await flow(user);
    console.log(`✓ ${name}\n  Heard: ${user.speech()}`);
    counts.passed++;
  } catch (error) {
    console.log(`✗ ${name}\n${error.message}`);
    counts.failed++;
  }
}

await desktop.close();
server.close();
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed ? 1 : 0;
