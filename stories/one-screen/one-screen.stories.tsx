import type { Meta, StoryObj } from '@storybook/react-vite';
import { withStack } from 'stackway/testing';
import { inPhone } from '../support';
import { Parcel } from './parcel';

/**
 * `decorators: [withStack({ initial: 'orders' })]`, from `stackway/testing`, puts one screen on top
 * of a stack with no app around it. Args are its props, and any other name opens a placeholder.
 */
const meta = {
  title: 'Tools/One screen',
  component: Parcel,
  decorators: [withStack({ initial: 'orders', swipeBack: { mouse: true } }), inPhone],
  args: { number: '4417', stage: 3 },
  argTypes: { stage: { control: { type: 'range', min: 1, max: 4 } } },
  parameters: { hint: 'Back and Get help lead to placeholders.' },
} satisfies Meta<typeof Parcel>;

export default meta;

export const OneScreen: StoryObj<typeof meta> = {};
