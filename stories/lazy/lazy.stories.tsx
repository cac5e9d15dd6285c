import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { LazyScreens as App } from './lazy';

/**
 * A lazy screen slides in at once with its fallback inside it. If its code can't be fetched, the
 * error stays in that screen, and Retry calls the loader again.
 */
const meta = {
  title: 'Screens/Lazy screens',
  component: App,
  decorators: [inPhone],
  parameters: { hint: 'Each report takes a second to arrive, the first time.' },
} satisfies Meta<typeof App>;

export default meta;

export const LazyScreens: StoryObj<typeof meta> = {};
