import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig, type Rolldown } from 'vite';
import { sourceAliases } from '../tests/support/project.mjs';

const withoutDirectiveWarnings: Rolldown.InputOptions['onLog'] = (level, log, report) => {
  if (log.code !== 'MODULE_LEVEL_DIRECTIVE') report(level, log);
};

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.@(mdx|stories.tsx)'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    actions: false,
    interactions: false,
    changeDetection: false,
    sidebarOnboardingChecklist: false,
    menuOnboardingChecklist: false,
  },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      resolve: { alias: sourceAliases },
      // A tsconfig.json written by the benchmark or an example would reload the page.
      server: { watch: { ignored: ['**/bench/**', '**/examples/**'] } },
      // Otherwise each of framer-motion's files is reported for its 'use client'.
      build: { rolldownOptions: { onLog: withoutDirectiveWarnings } },
      oxc: { jsx: { runtime: 'automatic' } },
    }),
};

export default config;
