import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { chromiumArgs, findChromium } from '../support/find-chromium.mjs';

// Each run has its own folder, so runs can overlap. Workers inherit it through the environment.
process.env.STACKWAY_TEST_OUTPUT ??= join(tmpdir(), `stackway-browser-${process.pid}`);

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: process.env.STACKWAY_TEST_OUTPUT,
  workers: process.env.CI ? 2 : 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    viewport: { width: 390, height: 800 },
    hasTouch: true,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: chromiumArgs },
  },
});
