import { defineConfig } from '@playwright/test';
import browser from '../browser/playwright.config';

export default defineConfig<object, { apps: string }>({
  ...browser,
  workers: 2,
  use: {
    ...browser.use,
    apps: 'tests/kits/apps',
    viewport: { width: 900, height: 700 },
    hasTouch: false,
  },
});
