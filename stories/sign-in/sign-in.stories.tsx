import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { SignIn as App } from './sign-in';

/**
 * `beforeNavigate` redirects every private screen to a form, which then replaces itself with the
 * screen that was asked for.
 */
const meta = {
  title: 'Flows/Sign in',
  component: App,
  decorators: [inPhone],
  parameters: { hint: 'Open your loans: the stack turns to the form, and carries on afterwards.' },
} satisfies Meta<typeof App>;

export default meta;

export const SignIn: StoryObj<typeof meta> = {};
