import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { PickerSheet as App } from './picker';

/**
 * A bottom sheet that rests at two heights and answers with a typed value:
 * `await push('station').result`. Its handle is also a button, for those who can't drag.
 */
const meta = {
  title: 'Dialogs/Picker sheet',
  component: App,
  decorators: [inPhone],
  args: { snapPoints: [0.5, 0.92] },
  parameters: {
    hint: 'Change the destination. Drag the sheet up for more, or down to dismiss it.',
  },
} satisfies Meta<typeof App>;

export default meta;

export const PickerSheet: StoryObj<typeof meta> = {};
