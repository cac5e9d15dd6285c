import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { Playground as App } from './playground';

/**
 * The provider's motion options, live. Every transition can be interrupted, and a swipe scrubs it.
 */
const meta = {
  title: 'Transitions/Playground',
  component: App,
  decorators: [inPhone],
  args: { transition: 'slide', duration: 350, easing: 'cubic-bezier(0.32, 0.72, 0, 1)', edge: 48 },
  argTypes: {
    transition: { control: 'inline-radio', options: ['slide', 'fade', 'scale', 'none'] },
    duration: { control: { type: 'range', min: 0, max: 3000, step: 50 } },
    easing: {
      control: 'select',
      options: ['cubic-bezier(0.32, 0.72, 0, 1)', 'ease', 'ease-in-out', 'linear'],
    },
    edge: { control: { type: 'range', min: 16, max: 360, step: 8 } },
  },
  parameters: { hint: 'Lengthen the duration in Controls, then press Back in mid-transition.' },
} satisfies Meta<typeof App>;

export default meta;

export const Playground: StoryObj<typeof meta> = {};
