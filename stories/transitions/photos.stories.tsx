import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { Photos } from './photos';

/** A thumbnail and its photo are `<SharedElement>`s with the same `id`. */
const meta = {
  title: 'Transitions/Shared elements',
  component: Photos,
  decorators: [inPhone],
  parameters: { hint: 'Open a photo, then drag from the edge to put it back.' },
} satisfies Meta<typeof Photos>;

export default meta;

export const SharedElements: StoryObj<typeof meta> = {};
