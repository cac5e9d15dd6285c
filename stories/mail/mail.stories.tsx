import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { Mail as App } from './mail';

/**
 * A list, a message and a contact, as deep as you like. Covered screens keep their scroll position,
 * the edge swipe follows a finger or the mouse, and Snooze awaits the answer of a sheet.
 */
const meta = {
  title: 'Apps/Mail',
  component: App,
  decorators: [inPhone],
  args: { transition: 'slide' },
  argTypes: { transition: { control: 'inline-radio', options: ['slide', 'fade', 'scale'] } },
  parameters: { hint: 'Open a message, then drag from the screen’s edge to go back.' },
} satisfies Meta<typeof App>;

export default meta;

export const Mail: StoryObj<typeof meta> = {};
