import { renderToString } from 'react-dom/server';
import { StackLink, useTabs } from 'stackway';
import { browserHistory } from 'stackway/history';
import { expect, test, vi } from 'vitest';
import { allowConsole } from '../support/console';
import { createShop, Page, routes, tabs } from './support';

function serve(url, options = {}, setup = {}) {
  allowConsole(/useLayoutEffect does nothing on the server/);
  vi.stubGlobal('window', undefined);
  const plugin = browserHistory({ routes, url, ...options });
  const html = renderToString(createShop({ plugin, ...setup }).element);
  vi.unstubAllGlobals();
  return html;
}

test.each([
  [routes, '/shop', '/account/billing/7'],
  [undefined, '/home', '/home/account/invoice?account.id=7'],
])("a server writes a link to another tab, and the app's own bar (%#)", (table, url, href) => {
  const Bar = () => <output>{useTabs().selected}</output>;
  const catalog = (
    <Page>
      <StackLink to="invoice" params={{ id: 7 }} />
    </Page>
  );
  const shop = { ...tabs.shop, screens: { catalog } };
  const html = serve(url, { routes: table }, { tabs: { list: <Bar />, tabs: { ...tabs, shop } } });
  expect(html).toContain(`<a href="${href}">`);
  expect(html).toContain('<output>shop</output>');
});

test("a server's guards get the request's address, and it counts no page view", () => {
  const [beforeNavigate, onPageView] = [vi.fn(), vi.fn()];
  const setup = { everyStack: { beforeNavigate } };
  serve('https://shop.test/saved/3?ref=mail', { onPageView, links: true }, setup);
  const asked = beforeNavigate.mock.calls.map(([{ to, href }]) => `${to.name} ${href}`);
  expect(asked).toEqual(['home', 'item', 'list'].map((name) => `${name} /saved/3?ref=mail`));
  expect(onPageView).not.toHaveBeenCalled();
});
