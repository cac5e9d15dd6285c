import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { Gallery as App } from './gallery';

/** Every preset, and four transitions made with `defineTransition`. */
const meta = {
  title: 'Transitions/Gallery',
  component: App,
  decorators: [inPhone],
  parameters: { hint: 'Pick one, then go back, or drag from the edge to scrub it.' },
} satisfies Meta<typeof App>;

export default meta;

export const Gallery: StoryObj<typeof meta> = {};
