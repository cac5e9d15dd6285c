// The set-up of Stackflow's "Get started", with the theme that slides.
import '@stackflow/plugin-basic-ui/index.css';
import { AppScreen, basicUIPlugin } from '@stackflow/plugin-basic-ui';
import { basicRendererPlugin } from '@stackflow/plugin-renderer-basic';
import { stackflow } from '@stackflow/react';
import { Page } from './page';
import { DURATION_MS } from './slide';

function Screen({ params: { level = 1 } }) {
  const { push, pop } = useFlow();
  return (
    <AppScreen>
      <Page level={level} onPush={() => push('Screen', { level: level + 1 })} onPop={() => pop()} />
    </AppScreen>
  );
}

const { Stack, useFlow } = stackflow({
  transitionDuration: DURATION_MS,
  activities: { Screen },
  initialActivity: () => 'Screen',
  plugins: [basicRendererPlugin(), basicUIPlugin({ theme: 'cupertino' })],
});

export const App = () => <Stack />;
