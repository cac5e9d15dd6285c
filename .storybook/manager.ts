import { addons } from 'storybook/manager-api';
import { create, themes } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: themes.normal.base, brandTitle: 'Stackway' }),
  // A phone needs the window's height, so the addons stand beside it.
  panelPosition: 'right',
});
