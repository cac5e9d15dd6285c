import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { chromiumArgs, findChromium } from '../support/find-chromium.mjs';

// Each run has its own folder, so runs can overlap. Workers inherit it through the environment.
process.env.STACKWAY_TEST_OUTPUT ??= join(tmpdir(), `stackway-browser-${process.pid}`);

// Chromium loads two pages of its own for each window's address bar, which costs more than most tests.
// The last such switch wins, so this repeats those of Playwright's that tests could notice.
const DISABLED =
  `WebUIOmniboxPopup WebUIOmniboxAimPopup AimEnabled AvoidUnnecessaryBeforeUnloadCheckSync
  AvoidCorsURLLoaderRestartOnRedirect DestroyProfileOnBrowserClose HttpsUpgrades LensOverlay MediaRouter
  NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch
  SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning`.split(/\s+/);

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: process.env.STACKWAY_TEST_OUTPUT,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    viewport: { width: 390, height: 800 },
    hasTouch: true,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChromium(),
      args: [...chromiumArgs, `--disable-features=${DISABLED}`],
    },
  },
});
