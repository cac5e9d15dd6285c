// Installs a Chromium for the browser tests, unless there is one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from '../tests/support/find-chromium.mjs';

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' });
const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');

if (!findChromium() && canUseApt) {
  run('apt-get update -qq');
  run('DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium');
}
if (!findChromium()) run('npx playwright install chromium --no-shell');
if (!findChromium()) {
  console.error('Could not install a browser. Install Chromium or Chrome, or set CHROMIUM_PATH.');
  process.exitCode = 1;
}
