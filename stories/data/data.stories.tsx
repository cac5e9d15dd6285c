import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { Bookshop } from './data';

/**
 * Each screen's `load` starts a TanStack Query beside the transition. A link starts it sooner, when
 * the pointer rests on the link or on focus or a press, and mounts the screen out of sight. The title
 * comes from the data.
 */
const meta = {
  title: 'Screens/Loading data',
  component: Bookshop,
  decorators: [inPhone],
  parameters: { hint: 'A book takes 700 ms to fetch. Rest on its row first, and it opens whole.' },
} satisfies Meta<typeof Bookshop>;

export default meta;

export const LoadingData: StoryObj<typeof meta> = {};
