import { screen } from '@testing-library/react';
import { StackTabs } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { expect, test } from 'vitest';
import { run, show } from '../react/support';

test.each([
  ['/?sort=cheap', 'cheap'],
  ['/?utm_source=x', 'featured'],
])("a link to the base gives its query to a tab's root: %s", async (url, expected) => {
  const Catalog = ({ sort = 'featured' }) => <h1>{sort}</h1>;
  const tabs = { shop: { label: 'Shop', screens: { catalog: Catalog }, initial: 'catalog' } };
  const stacks = { shop: { catalog: { path: '/', params: { sort: String } } } };
  const history = memoryHistory({ url, routes: { a: { path: '/', stacks } } });
  show({ screens: { a: <StackTabs tabs={tabs} /> }, plugins: [history] });
  await run();
  expect(screen.getByRole('heading')).toHaveTextContent(expected);
  expect([history.url, history.length]).toEqual([url, 1]);
});
