import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone, inWindow } from '../support';
import { Mail as App } from './mail';

/**
 * A list, a message and a contact, as deep as you like. Covered screens keep their scroll position,
 * the edge swipe follows a finger or the mouse, and Snooze awaits the answer of a sheet.
 * In a wide frame the same stack has two panes.
 */
const meta = {
  title: 'Apps/Mail',
  component: App,
  args: { transition: 'slide' },
  argTypes: { transition: { control: 'inline-radio', options: ['slide', 'fade', 'scale'] } },
  parameters: { hint: 'Open a message, then drag from the screen’s edge to go back.' },
} satisfies Meta<typeof App>;

export default meta;

export const Mail: StoryObj<typeof meta> = { decorators: [inPhone] };

export const TwoPanes: StoryObj<typeof meta> = {
  decorators: [inWindow],
  parameters: { hint: 'Each message takes the place of the last. F6 moves between the panes.' },
};
