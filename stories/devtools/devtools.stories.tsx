import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { DevTools as App } from './devtools';

/**
 * `reduxDevTools()` sends each action and state to the Redux DevTools extension, if the browser has
 * it. The log under the screens is a second plugin, a few lines long.
 */
const meta = {
  title: 'Tools/DevTools',
  component: App,
  decorators: [inPhone],
  parameters: { hint: 'In Redux DevTools, this stack is listed as “Settings”.' },
} satisfies Meta<typeof App>;

export default meta;

export const DevTools: StoryObj<typeof meta> = { name: 'DevTools' };
