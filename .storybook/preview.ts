import type { Preview } from '@storybook/react-vite';
import { annotations } from './annotations';
import { DocsPage } from './docs-page';

const preview: Preview = {
  ...annotations,
  tags: ['autodocs'],
  parameters: {
    layout: 'fullscreen',
    backgrounds: { disable: true },
    docs: { page: DocsPage },
    options: {
      storySort: {
        order: ['Apps', ['Mail'], 'Dialogs', 'Flows', 'Transitions', 'Screens', 'Tools'],
      },
    },
  },
};

export default preview;
