import { addons } from 'storybook/manager-api';
import { create, themes } from 'storybook/theming';

// Left alone, Storybook opens on the first docs page, where the phone runs off the window.
if (!location.search) history.replaceState(null, '', '?path=/story/apps-mail--mail');

addons.setConfig({
  theme: create({ base: themes.normal.base, brandTitle: 'Stackway' }),
  // A phone needs the window's height, so the addons stand beside it.
  layout: { panelPosition: 'right' },
});
