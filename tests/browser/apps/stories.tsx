// Renders one story with no Storybook around it: /stories/<file>/<export>?theme=dark&direction=rtl.
// Any other query param is an arg, as JSON.
import { composeStory } from '@storybook/react-vite';
import { annotations } from '../../../.storybook/annotations';
import { mount } from '../support/mount';

const [, , ...path] = location.pathname.split('/');
const name = path.pop()!;
const {
  theme = 'system',
  direction = 'ltr',
  ...query
} = Object.fromEntries(new URLSearchParams(location.search));
const args = Object.fromEntries(
  Object.entries(query).map(([key, text]) => [key, JSON.parse(text)]),
);

const file = await import(`../../../stories/${path.join('/')}.stories.tsx`);
const Story = composeStory(file[name], file.default, {
  ...annotations,
  initialGlobals: { theme, direction },
});

mount(<Story {...args} />);
