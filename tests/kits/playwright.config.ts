import { defineConfig } from '@playwright/test';
import browser from '../browser/playwright.config';

export default defineConfig<object, { apps: string }>({
  ...browser,
  workers: 2,
  expect: process.env.QUICK ? { timeout: 2500 } : browser.expect,
  use: {
    ...browser.use,
    apps: 'tests/kits/apps',
    viewport: { width: 900, height: 700 },
    hasTouch: false,
  },
});
