import type { Meta, StoryObj } from '@storybook/react-vite';
import { inWindow } from '../support';
import { InviteMembers as App } from './invite';

/**
 * One dialog with three steps of different sizes, and a fourth that a leave guard pushes. The select
 * and the toast are Radix's, portalled to `body`, and both work above the dialog.
 */
const meta = {
  title: 'Dialogs/Invite members',
  component: App,
  decorators: [inWindow],
  args: { variant: 'dialog' },
  argTypes: { variant: { control: 'inline-radio', options: ['dialog', 'sheet', 'drawer'] } },
  parameters: { hint: 'Type an address, then press Escape: a guard asks before anything is lost.' },
} satisfies Meta<typeof App>;

export default meta;

export const InviteMembers: StoryObj<typeof meta> = {};
