import type { Meta, StoryObj } from '@storybook/react-vite';
import { Wizard as App } from './wizard';

/**
 * Three steps in a card that has no height. The header stands outside the outlet, so it holds still
 * and follows the top entry.
 */
const meta = {
  title: 'Flows/Wizard',
  component: App,
  parameters: { hint: 'Go back a step: what you entered is still there.' },
} satisfies Meta<typeof App>;

export default meta;

export const Wizard: StoryObj<typeof meta> = {};
