import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { StackOutlet, StackProvider } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { expect, test } from 'vitest';
import { allowConsole } from '../support/console';
import { pressTab, selected, shown, Tabs } from './support';

function hydrate(app) {
  // With jsdom's globals the layout effects of a browser are chosen, which React 18 warns of.
  allowConsole(/useLayoutEffect does nothing on the server/);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app());
  const served = [...container.querySelectorAll('h1')];
  render(app(), { container, hydrate: true });
  return served;
}

test('a server renders the selected tab alone, and it hydrates in place', async () => {
  const served = hydrate(() => <Tabs initial="people" />);
  expect(served.map((heading) => heading.textContent)).toEqual(['contacts']);
  expect(served[0]).toBeInTheDocument();
  await pressTab('Mail');
  expect(shown()).toEqual(['inbox']);
});

test('a deep link into a tab renders on a server, and hydrates in place', () => {
  const person = { path: '/:n', parent: 'contacts' };
  const stacks = { mail: { inbox: '/' }, people: { contacts: '/people', person } };
  const routes = { home: { path: '/', stacks } };
  const served = hydrate(() => (
    <StackProvider
      screens={{ home: <Tabs /> }}
      initial="home"
      plugins={[memoryHistory({ routes, url: '/7' })]}
    >
      <StackOutlet />
    </StackProvider>
  ));
  expect(served.map((heading) => heading.textContent)).toEqual(['contacts', 'person7']);
  expect(served[1]).toBeInTheDocument();
  expect(selected()).toBe('People');
});
