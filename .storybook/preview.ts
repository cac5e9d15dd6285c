import 'stackway/styles.css';
import type { Preview } from '@storybook/react-vite';

const preview: Preview = {
  tags: ['autodocs'],
  parameters: { layout: 'centered', controls: { expanded: true } },
};

export default preview;
