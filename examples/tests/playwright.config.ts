import { defineConfig } from '@playwright/test';
import base from '../../tests/browser/playwright.config';

// Most of a test's time is spent waiting for transitions, so two run well even on two cores.
export default defineConfig(base, { workers: 2, fullyParallel: true });
