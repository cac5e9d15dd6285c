import 'stackway/styles.css';
import type { Preview } from '@storybook/react-vite';
import { OnCanvas } from '../stories/support/canvas';

/** What every story needs in order to render, in Storybook and in the browser tests. */
export const annotations = {
  decorators: [OnCanvas],
  initialGlobals: { theme: 'system', direction: 'ltr' },
  globalTypes: {
    theme: {
      description: 'Theme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System theme', icon: 'mirror' },
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    direction: {
      description: 'Writing direction',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right', icon: 'arrowright' },
          { value: 'rtl', title: 'Right to left', icon: 'arrowleft' },
        ],
      },
    },
  },
} satisfies Preview;
