import type { Meta, StoryObj } from '@storybook/react-vite';
import { inWindow } from '../support';
import { Invoices as App } from './dashboard';

/**
 * A row's menu opens a drawer. Over the drawer open a date sheet, which answers with a day, and a
 * leave guard's question. One `<StackModal />` draws all three layers. The menu, the select and the
 * toast are Radix's, with no set-up.
 */
const meta = {
  title: 'Dialogs/Invoices',
  component: App,
  decorators: [inWindow],
  parameters: {
    hint: 'Edit an invoice from its menu and change the due date. Escape closes one layer at a time.',
  },
} satisfies Meta<typeof App>;

export default meta;

export const Invoices: StoryObj<typeof meta> = {};
