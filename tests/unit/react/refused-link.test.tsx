import { render } from '@testing-library/react';
import { browserHistory } from 'stackway/history';
import { expect, test } from 'vitest';
import { after, fakeBrowser } from '../history/fake-browser';
import { App, drawn } from './support';

test('a link that is refused as the provider mounts leaves the stack as it opened', async () => {
  fakeBrowser({ url: '/' });
  const router = { connect: () => history.replaceState(history.state, '', '/b') };
  const plugins = [router, browserHistory({ routes: { a: '/', b: '/b' } })];
  await after(() => render(<App plugins={plugins} beforeNavigate={({ to }) => to.name !== 'b'} />));
  expect(drawn()).toBe('a:active');
});
