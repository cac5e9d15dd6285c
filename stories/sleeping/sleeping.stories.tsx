import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { SleepingScreens as App } from './sleeping';

/**
 * Screens that `whenCovered` or `maxMounted` unmount come back with their scroll position and
 * `useScreenState`. A `wrapper` reports which are mounted, and the menu is in the screen's portal.
 */
const meta = {
  title: 'Screens/Sleeping screens',
  component: App,
  decorators: [inPhone],
  args: { whenCovered: 'keep', maxMounted: 2 },
  argTypes: {
    whenCovered: { control: 'inline-radio', options: ['keep', 'freeze', 'unmount'] },
    maxMounted: { control: { type: 'range', min: 1, max: 5 } },
  },
  parameters: { hint: 'Write a note, scroll, go three folders deep and come back.' },
} satisfies Meta<typeof App>;

export default meta;

export const SleepingScreens: StoryObj<typeof meta> = {};
