import type { Meta, StoryObj } from '@storybook/react-vite';
import { inPhone } from '../support';
import { SignIn as App } from './sign-in';

/**
 * One guard in `everyStack` sends every private screen to a form, with the address that was asked
 * for. `openUrl` carries on from there, and on sign-out `revalidate` clears what is private. The
 * history's `user` option keeps one member's screens from the next.
 */
const meta = {
  title: 'Flows/Sign in',
  component: App,
  decorators: [inPhone],
  args: { url: '/library' },
  parameters: { hint: 'Open your loans and sign in. Then sign out, and try Back and Forward.' },
} satisfies Meta<typeof App>;

export default meta;

export const SignIn: StoryObj<typeof meta> = {};

/** Opened from a reminder that links into the private tab. Signing in leads to that very loan. */
export const DeepLink: StoryObj<typeof meta> = {
  args: { url: '/loans/middlemarch?from=reminder' },
  parameters: { hint: 'The link was to a loan. Sign in, and it opens.' },
};
