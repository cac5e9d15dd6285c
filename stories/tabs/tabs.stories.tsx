import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { TabbedApp as App } from './tabs';

/**
 * Each tab has its own stack, a link finds its screen in either, and the address follows. Back
 * undoes a filter, and from the pantry leads to the recipes. Press the open tab to go to its root.
 */
const meta = {
  title: 'Apps/Tabs and deep links',
  component: App,
  decorators: [inPhone],
  args: { url: '/recipes' },
  parameters: { hint: 'Type /pantry/eggs in the address bar, or try its Back and Reload.' },
} satisfies Meta<typeof App>;

export default meta;

export const TabbedApp: StoryObj<typeof meta> = {};

/** Opened from a link to a screen inside the second tab. Back leads to that tab's first screen. */
export const DeepLink: StoryObj<typeof meta> = { args: { url: '/pantry/tomatoes' } };
