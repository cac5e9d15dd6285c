import { execFileSync } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { ensure, eventually, freePort, launch } from '../engines/process.mjs';
import { chromiumArgs, findChromium } from '../support/find-chromium.mjs';

const PACKAGES = {
  orca: ['orca', 'at-spi2-core'],
  'speech-dispatcher': ['speech-dispatcher'],
  'xvfb-run': ['xvfb', 'xauth'],
  openbox: ['openbox'],
  pgrep: ['procps'],
  'dbus-launch': ['dbus-x11'],
  xdotool: ['xdotool'],
};
const AS_NOBODY = ['setpriv', '--reuid=nobody', '--regid=nogroup', '--clear-groups'];

/** Orca and a headed Chromium, on a display and a bus of their own. */
export async function startDesktop() {
  for (const [program, packages] of Object.entries(PACKAGES)) ensure(program, ...packages);
  const isRoot = process.getuid() === 0;
  const home = await mkdtemp(join(tmpdir(), 'stackway-reader-'));
  if (isRoot) execFileSync('chown', ['nobody', home]);
  const port = await freePort();

  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8', ACCESSIBILITY_ENABLED: 1 };
  for (const name of ['HOME', 'TMPDIR', 'XDG_RUNTIME_DIR']) env[name] = home;
  // As text, since that user may be unable to read the project.
  const script = await readFile(new URL('desktop.sh', import.meta.url), 'utf8');
  const stop = launch('env', [
    '--ignore-environment',
    `--chdir=${home}`,
    ...Object.entries(env).map((pair) => pair.join('=')),
    ...(isRoot ? AS_NOBODY : []),
    ...['xvfb-run', '--auto-servernum', '--error-file=xvfb.log', 'dbus-run-session', '--'],
    ...['sh', '-c', `exec > desktop.log 2>&1\n${script}`, 'desktop'],
    ...[findChromium(), ...chromiumArgs, '--no-sandbox', '--force-renderer-accessibility'],
    ...[`--remote-debugging-port=${port}`, `--user-data-dir=${home}/profile`, 'about:blank'],
  ]);
  async function close() {
    await stop();
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    // Playwright's defaults would fake the page's focus.
    const browser = await eventually(() =>
      chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true }),
    );
    const [context] = browser.contexts();
    const tab = context.pages()[0] ?? (await context.waitForEvent('page'));
    // Or the address bar would get the keys.
    await tab.bringToFront();
    const [DISPLAY, XAUTHORITY] = (await readFile(join(home, 'display'), 'utf8')).split('\n');
    const options = { env: { ...process.env, DISPLAY, XAUTHORITY } };
    return {
      name: `Orca ${String(execFileSync('orca', ['--version'])).trim()}, Chromium ${browser.version()}`,
      tab,
      log: join(home, 'orca.log'),
      /** A real key, by its X name, such as `Return` or `alt+Left`. */
      press(chord) {
        const keys = chord.split('+');
        // Its own `key` lets go of Alt first, and Orca then takes Left for a move of the caret.
        const downs = keys.flatMap((key) => ['keydown', key]);
        const ups = keys.toReversed().flatMap((key) => ['keyup', key]);
        execFileSync('xdotool', [...downs, ...ups], options);
      },
      close,
    };
  } catch (cause) {
    const output = await readFile(join(home, 'desktop.log'), 'utf8').catch(() => '');
    await close();
    throw new Error(`The desktop did not start.\n${output}`, { cause });
  }
}
