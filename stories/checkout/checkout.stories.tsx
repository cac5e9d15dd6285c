import type { Meta, StoryObj } from '@storybook/react-vite';
import { Checkout as App } from './checkout';

/**
 * Each step is checked before the next, the progress bar reads `depth`, and the receipt is final:
 * with `allowBack: false` it has no back button and no swipe.
 */
const meta = {
  title: 'Flows/Checkout',
  component: App,
  parameters: { hint: 'Leave the postcode empty and try to continue.' },
} satisfies Meta<typeof App>;

export default meta;

export const Checkout: StoryObj<typeof meta> = {};
