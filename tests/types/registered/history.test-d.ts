import { browserHistory, memoryHistory } from 'stackway/history';
import { test } from 'vitest';

test('routes are checked against the registered screens', () => {
  // @ts-expect-error -- no such screen
  browserHistory({ routes: { noSuchScreen: '/' } });
  // @ts-expect-error -- no such screen
  memoryHistory({ notFound: 'noSuchScreen' });
});

test('another stack names its own screens', () => {
  browserHistory<{ noSuchScreen: () => null }>({ routes: { noSuchScreen: '/' } });
});
