import { fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useLayoutEffect, useState, version } from 'react';
import {
  defineScreen,
  StackLink,
  StackModal,
  StackOutlet,
  StackProvider,
  StackTabs,
} from 'stackway';
import { useScreen, useScreenEffect, useStack } from 'stackway';
import { browserHistory } from 'stackway/history';
import { expect, test } from 'vitest';
import { after, connected, fakeBrowser, pass } from './fake-browser';

const where = () => `${location.pathname}${location.search}${location.hash} ${document.title}`;

/** Shows an app, and gives what each kind of its code has last read of the address and the title. */
async function show() {
  const browser = fakeBrowser();
  const read = {};
  const views = [];
  const onPageView = ({ href, title }) => views.push(`${href} ${title}`);
  const note = (reader) => () => void (read[reader] = where());

  function Page({ sort = '' }) {
    const { setParams } = useScreen();
    const { openUrl, pop } = useStack();
    const [, setBusy] = useState(false);
    useLayoutEffect(() => note('layout effect')(), [sort]);
    useEffect(() => note('effect')(), [sort]);
    useScreenEffect(note('screen effect'), [sort]);
    return (
      <div onClickCapture={() => setBusy(true)}>
        <StackLink to="order">Link</StackLink>
        <StackLink to="edit">Dialog</StackLink>
        <StackLink to="sections">Tabs</StackLink>
        <button onClick={() => setParams({ sort: 'date' })}>Sort</button>
        <button onClick={() => openUrl('/order?utm_source=mail#total')}>Open</button>
        <button onClick={() => pop()}>Pop</button>
      </div>
    );
  }
  const titled = (title, rest = {}) => defineScreen(Page, { title, ...rest });
  const tab = (label) => ({ label, screens: { page: titled(label) }, initial: 'page' });
  const screens = {
    list: titled('List'),
    order: titled('Order'),
    edit: titled('Edit', { modal: true }),
    sections: <StackTabs aria-label="Sections" tabs={{ one: tab('One'), two: tab('Two') }} />,
  };
  const sections = { path: '/sections', stacks: { one: {}, two: {} } };
  const routes = {
    list: { path: '/', params: { sort: String } },
    order: true,
    edit: true,
    sections,
  };
  await after(() =>
    render(
      <StackProvider
        screens={screens}
        initial="list"
        plugins={[browserHistory({ routes, onPageView })]}
        onChange={note('onChange')}
      >
        <StackOutlet />
        <StackModal />
      </StackProvider>,
    ),
  );
  async function press(text) {
    for (const reader of Object.keys(read)) delete read[reader];
    fireEvent.click(screen.getAllByText(text).at(-1));
    await pass(200);
    return read;
  }
  return { browser, press, views };
}

const all = (value) => ({
  onChange: value,
  'layout effect': value,
  effect: value,
  'screen effect': value,
});

test.each([
  ['Link', '/order Order'],
  ['Dialog', '/edit Edit'],
  ['Sort', '/?sort=date List'],
  ['Open', '/order?utm_source=mail#total Order'],
])("after %s, the app's code reads %s", async (control, expected) => {
  const { press } = await show();
  expect(await press(control)).toEqual(all(expected));
});

test("a tab's effects read its address", async () => {
  const { press } = await show();
  expect((await press('Tabs')).effect).toBe('/sections/one One');
  expect(await press('Two')).toMatchObject({
    effect: '/sections/two Two',
    'screen effect': '/sections/two Two',
  });
});

test('after a pop, a screen effect waits for the address to return', async () => {
  const { press } = await show();
  await press('Link');
  expect((await press('Pop'))['screen effect']).toBe('/ List');
});

test("a store's listeners read the new address", async () => {
  fakeBrowser();
  const { stack } = connected();
  await pass();
  const read = [];
  stack.on('start', () => read.push(location.pathname));
  await after(() => stack.push('search'));
  expect(read).toEqual(['/search']);
});

test('writing early makes no more page views', async () => {
  const { press, views } = await show();
  await press('Tabs');
  expect(views).toEqual(['/ List', '/sections/one One']);
});

test.skipIf(version.startsWith('18'))(
  "a page view has the title from React's <title>",
  async () => {
    const browser = fakeBrowser();
    const titles = [];
    const screens = {
      list: (
        <StackLink to="order">
          Link<title>List</title>
        </StackLink>
      ),
      order: <title>Order</title>,
    };
    const history = browserHistory({ onPageView: ({ title }) => titles.push(title) });
    await after(() =>
      render(
        <StackProvider screens={screens} initial="list" plugins={[history]}>
          <StackOutlet />
        </StackProvider>,
      ),
    );
    await after(() => screen.getByRole('link').click());
    await after(browser.back);
    expect(titles).toEqual(['List', 'Order', 'List']);
  },
);
