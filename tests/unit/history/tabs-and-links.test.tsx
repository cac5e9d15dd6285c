import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { defineScreen, StackLink, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { useScreen, useStack } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { describe, expect, test, vi } from 'vitest';
import { deferred } from '../core/support';
import { expectConsole } from '../support/console';
import { after, fakeBrowser, pageHistory, unload } from './fake-browser';

const stacks = {};

/** Hands its stack to the test, under the stack's id. */
function Outlet({ id }) {
  stacks[id] = useStack();
  return <StackOutlet />;
}

function Page({ id = '' }) {
  return <h1>{`${useScreen().name}${id}`}</h1>;
}

const pages = (...names) => Object.fromEntries(names.map((name) => [name, Page]));
const heading = () =>
  screen
    .queryAllByRole('heading')
    .map(({ textContent }) => textContent)
    .join(' ');
const pressTab = (name) => after(() => screen.getByRole('tab', { name }).click());

const nested = (id, props = {}, children = null) => (
  <StackProvider id={id} screens={pages('one', 'two', 'three')} initial="one" {...props}>
    <Outlet id={id} />
    {children}
  </StackProvider>
);

const tab = (id, ...names) => ({
  label: id,
  screens: pages(...names),
  initial: names[0],
  children: <Outlet id={id} />,
});
const tabs = {
  feed: tab('feed', 'posts', 'post'),
  people: tab('people', 'list', 'person'),
  settings: tab('settings', 'general'),
};
const sections = <StackTabs aria-label="Sections" tabs={tabs} />;
const tabRoutes = {
  home: {
    path: '/',
    stacks: {
      feed: { posts: '/feed', post: { path: '/feed/:id', parent: 'posts' } },
      people: { person: true },
      settings: {},
    },
  },
  cover: '/cover',
};

/** Renders the screens `start`, `home` and `cover`. `reload` can give `home` other content. */
async function show(home, { url = '/', routes = undefined, ...props } = {}) {
  const browser = fakeBrowser({ url });
  const app = (content) => (
    <StackProvider
      screens={{ ...pages('start', 'cover'), home: content }}
      initial="home"
      plugins={[pageHistory({ routes })]}
      {...props}
    >
      <Outlet id="outer" />
    </StackProvider>
  );
  let view = await after(() => render(app(home)));
  async function reload(content = home) {
    unload(view);
    view = await after(() => render(app(content)));
  }
  return { browser, reload, setHome: (content) => after(() => view.rerender(app(content))) };
}

describe('tabs', () => {
  const showTabs = (url) => show(sections, { url, routes: tabRoutes });

  test('each has its address, and only the open one has entries', async () => {
    const { browser } = await showTabs('/feed');
    await after(() => stacks.feed.push('post', { id: '7' }));
    expect(browser.trail).toBe('/feed [/feed/7]');
    await pressTab('settings');
    expect(browser.trail).toBe('[/settings] /feed/7');
    await pressTab('people');
    await after(() => stacks.people.push('person', { id: 3 }));
    expect(browser.trail).toBe('/people [/people/person?people.id=3]');
    await after(browser.back);
    expect(heading()).toBe('list');
    await pressTab('feed');
    expect([heading(), browser.trail]).toEqual(['post7', '/feed [/feed/7]']);
  });

  test.each([
    ['/', 'posts'],
    ['/feed/7', 'post7'],
    ['/people', 'list'],
    ['/SETTINGS', 'general'],
    ['/people/person?id=1&people.id=3', 'person3'],
  ])('%s opens %s', async (url, page) => {
    await showTabs(url);
    expect([heading(), history.length]).toEqual([page, 1]);
  });

  test.each(['/FEED/7', '/people/person?people.id=3&utm_source=mail'])(
    'the link %s stays as typed',
    async (url) => expect((await showTabs(url)).browser.trail).toBe(`[${url}]`),
  );

  test('a link has its parent in the tab, and a pop to it makes no entry', async () => {
    const { browser } = await showTabs('/feed/7');
    await after(() => stacks.feed.pop());
    expect([heading(), browser.trail]).toEqual(['posts', '[/feed]']);
  });

  test.each(['/settings/more', '/peoples', '/people/list'])('%s fits no route', async (url) => {
    expectConsole(new RegExp(`"${url}" opens nothing: no route fits it`));
    await showTabs(url);
    expect(heading()).toBe('posts');
  });

  test('reload restores the open tab, and a hidden one when it is next shown', async () => {
    const { browser, reload } = await showTabs('/feed');
    await after(() => stacks.feed.push('post', { id: '7' }));
    await pressTab('people');
    await after(() => stacks.people.push('person', { id: 3 }));
    const { trail, calls } = browser;
    await reload();
    expect([heading(), browser.trail, browser.calls]).toEqual(['person3', trail, calls]);
    await pressTab('feed');
    expect([heading(), browser.url]).toEqual(['post7', '/feed/7']);
    await after(browser.back);
    expect([heading(), browser.trail]).toEqual(['posts', '[/feed] /feed/7']);
  });

  test('a hidden tab gets no entries while the tabs have yet to mount', async () => {
    const { browser, reload } = await showTabs('/feed');
    await after(() => stacks.feed.push('post', { id: '7' }));
    await pressTab('settings');
    await reload(<p>Loading</p>);
    expect(browser.trail).toBe('[/settings] /feed/7');
  });

  test('Forward opens the tab that its entry was made in', async () => {
    const { browser } = await showTabs('/feed');
    await pressTab('people');
    await after(() => stacks.people.push('person', { id: 3 }));
    await after(browser.back);
    await pressTab('settings');
    await after(browser.forward);
    expect([heading(), browser.url]).toEqual(['person3', '/people/person?people.id=3']);
  });

  test('Forward reaches a tab that has not mounted since a reload', async () => {
    const { browser, reload } = await showTabs('/feed');
    await after(() => stacks.feed.push('post', { id: '7' }));
    await pressTab('settings');
    await reload();
    await after(browser.forward);
    expect([heading(), browser.url]).toEqual(['post7', '/feed/7']);
  });

  test("the title is the open tab's, or else its screen's", async () => {
    const home = defineScreen(() => sections, { title: 'Home' });
    await show(home, { routes: tabRoutes });
    await after(() => stacks.feed.push('post', { id: '7' }, { title: 'A post' }));
    expect(document.title).toBe('A post');
    await pressTab('people');
    expect(document.title).toBe('Home');
  });
});

describe('a nested stack', () => {
  test('has entries between those of the outer one', async () => {
    const { browser } = await show(nested('steps'), { initial: 'start' });
    await after(() => stacks.outer.push('home'));
    await after(() => stacks.steps.push('two', { id: 2 }));
    await after(() => stacks.outer.push('cover'));
    expect(browser.trail).toBe('/ /home/steps/one /home/steps/two?steps.id=2 [/cover]');
    for (const page of ['two2', 'one', 'start']) {
      await after(browser.back);
      expect(heading()).toBe(page);
    }
    for (const page of ['one', 'two2', 'cover']) {
      await after(browser.forward);
      expect(heading()).toBe(page);
    }
  });

  test('goes with its screen in one navigation, and comes back with it', async () => {
    const beforeNavigate = vi.fn();
    const { browser } = await show(nested('steps', { beforeNavigate }), { initial: 'start' });
    await after(() => stacks.outer.push('home'));
    await after(() => stacks.steps.push('two'));
    beforeNavigate.mockClear();
    await after(() => browser.go(-2));
    expect([heading(), beforeNavigate.mock.calls]).toEqual(['start', []]);
    await after(() => browser.go(2));
    expect([heading(), stacks.steps.depth]).toEqual(['two', 2]);
  });

  test('is popped along with the screens over it by one jump, and pushed by one', async () => {
    const { browser } = await show(nested('steps'));
    await after(() => stacks.steps.push('two'));
    await after(() => stacks.steps.push('three'));
    await after(() => stacks.outer.push('cover'));
    await after(() => browser.go(-3));
    expect([heading(), browser.trips]).toEqual(['one', []]);
    await after(() => browser.go(3));
    expect([heading(), stacks.steps.depth, browser.trips]).toEqual(['cover', 3, []]);
  });

  test('is left alone by a jump that the outer stack refuses', async () => {
    const beforeNavigate = ({ action }) => action !== 'pop';
    const { browser } = await show(nested('steps'), { beforeNavigate });
    await after(() => stacks.steps.push('two'));
    await after(() => stacks.outer.push('cover'));
    await after(() => browser.go(-2));
    expect([heading(), stacks.steps.depth, browser.url]).toEqual(['cover', 2, '/cover']);
  });

  test.each([
    ['back', 'one', '/home/steps/one'],
    ['forward', 'three', '/home/steps/three'],
  ])('keeps the browser waiting for its guard on the way %s', async (way, page, url) => {
    let answer = true;
    const home = nested('steps', { beforeNavigate: () => answer });
    const { browser } = await show(home, { url: '/home/steps/one' });
    await after(() => stacks.steps.push('two'));
    await after(() => stacks.steps.push('three'));
    await after(browser.back);
    const { promise, resolve } = deferred();
    answer = promise;
    await after(browser[way]);
    expect([heading(), browser.url]).toEqual(['two', url]);
    await after(() => resolve(true));
    expect([heading(), browser.url, browser.trips]).toEqual([page, url, []]);
  });

  test('that has yet to mount is popped one step at a time, and obeys allowBack', async () => {
    const { browser, reload, setHome } = await show(nested('steps'));
    await after(() => stacks.steps.push('two', {}, { allowBack: false }));
    await after(() => stacks.steps.push('three', { id: 1 }));
    await after(() => stacks.steps.push('three', { id: 2 }));
    await reload(<p>Loading</p>);
    await after(browser.back);
    expect(browser.url).toBe('/home/steps/three?steps.id=1');
    await after(browser.back);
    await after(browser.back);
    expect(browser.url).toBe('/home/steps/two');
    await setHome(nested('steps'));
    expect([heading(), stacks.steps.depth]).toEqual(['two', 2]);
  });

  test('that has yet to mount is kept whole by a jump that the outer stack refuses', async () => {
    const beforeNavigate = ({ action }) => action !== 'pop';
    const { browser, reload, setHome } = await show(nested('steps'), { beforeNavigate });
    await after(() => stacks.steps.push('two'));
    await after(() => stacks.outer.push('cover'));
    await reload(<p>Loading</p>);
    await after(() => browser.go(-2));
    await after(() => stacks.outer.reset(stacks.outer.entries.slice(0, 1)));
    await setHome(nested('steps'));
    expect(heading()).toBe('two');
  });

  test('whose root is in no map starts afresh after a reload', async () => {
    const { reload } = await show(nested('steps', { initial: () => <h1>root</h1> }));
    await after(() => stacks.steps.push('two'));
    await reload();
    expect([heading(), stacks.steps.depth]).toEqual(['root', 1]);
  });

  test('that was emptied shows its initial page after a reload', async () => {
    const { reload } = await show(nested('steps'));
    await after(() => stacks.steps.reset([]));
    await reload();
    expect([heading(), stacks.steps.depth]).toEqual(['one', 1]);
  });

  test('that has no routes, where its screen has some, adds nothing to the address', async () => {
    const { browser } = await show(nested('steps'), { routes: { home: '/' } });
    await after(() => stacks.steps.push('two'));
    expect(browser.trail).toBe('/ [/]');
  });

  test('side by side with another gives the address if it was pushed to last', async () => {
    const home = (
      <>
        {nested('left')}
        {nested('right')}
      </>
    );
    const { browser } = await show(home);
    await after(() => stacks.left.push('two'));
    expect(browser.url).toBe('/home/left/two');
    await after(() => stacks.right.push('three'));
    expect(browser.url).toBe('/home/right/three');
  });

  test('shares the query with its screen, each taking its own params', async () => {
    const url = '/home/steps/two?steps.id=2&id=1&stepsister=3';
    await show(nested('steps'), { url });
    expect(stacks.outer.current.params).toEqual({ id: 1 });
    expect(stacks.steps.current.params).toEqual({ id: 2 });
  });

  test('takes its typed params from the query before its screen can', async () => {
    const steps = { two: { path: '/two', params: { id: Number } } };
    await show(nested('steps'), {
      url: '/home/two?id=2',
      routes: { home: { stacks: { steps } } },
    });
    expect([stacks.outer.current.params, heading()]).toEqual([{}, 'two2']);
  });

  test('shows its initial for a link to a screen that it does not have', async () => {
    expectConsole(/link to "four" opens nothing: Unknown screen "four"/);
    const { browser } = await show(nested('steps'), { url: '/home/steps/four' });
    expect([heading(), browser.trail]).toEqual(['one', '[/home/steps/one]']);
  });

  test('can be linked to before it has mounted', async () => {
    const url = '/home/steps/Two?steps.id=2';
    const { browser, setHome } = await show(<p>Loading</p>, { url });
    expect(browser.trail).toBe(`[${url}]`);
    await setHome(nested('steps'));
    expect([heading(), history.length]).toEqual(['two2', 1]);
  });

  test('three deep is popped outermost first', async () => {
    const asked = [];
    const asking = (id) => ({ beforeNavigate: ({ action }) => void asked.push(`${id} ${action}`) });
    const screens = { one: Page, two: nested('inner', asking('inner')) };
    const { browser } = await show(nested('steps', { screens, ...asking('steps') }));
    await after(() => stacks.steps.push('two'));
    await after(() => stacks.inner.push('three'));
    expect(browser.url).toBe('/home/steps/two/inner/three');
    asked.length = 0;
    await after(() => browser.go(-2));
    expect([heading(), asked]).toEqual(['one', ['steps pop']]);
  });
});

describe("a link's href", () => {
  const link = (props) => <StackLink {...props}>Open</StackLink>;
  const href = () => screen.getByText('Open').getAttribute('href');

  test.each([
    [{}, { to: 'cover', params: { id: 7 } }, '/cover?id=7'],
    [{ base: '/app' }, { to: 'cover' }, '/app/cover'],
    [{ mode: 'hash' }, { to: 'cover' }, '#/cover'],
    [{ mode: 'state' }, { to: 'cover' }, null],
    [{ routes: { home: '/' } }, { to: 'cover' }, null],
    [{}, { to: 'cover', options: { modal: true } }, null],
    [{}, { to: () => null }, null],
  ])('with %j, for %j, is %s', async (options, props, expected) => {
    await show(link(props), { plugins: [memoryHistory(options)] });
    expect(href()).toBe(expected);
  });

  test('is left out for params that the screen would refuse', async () => {
    const validate = { '~standard': { validate: () => ({ issues: [{ message: 'no' }] }) } };
    const screens = { home: link({ to: 'cover' }), cover: defineScreen(Page, { validate }) };
    await show(null, { screens });
    expect(href()).toBeNull();
  });

  test.each([
    [undefined, '/home/steps/two?steps.id=2'],
    [
      {
        home: { path: '/', stacks: { steps: { two: { path: '/2/:id', params: { id: Number } } } } },
      },
      '/2/2',
    ],
    [{ home: { path: '/', stacks: { steps: { one: '/1' } } } }, null],
    [{ home: '/' }, null],
  ])('in a nested stack, with the routes %j, is %s', async (routes, expected) => {
    await show(nested('steps', {}, link({ to: 'two', params: { id: 2 } })), { routes });
    expect(href()).toBe(expected);
  });

  test('in a nested stack with a history of its own is by that history alone', async () => {
    await show(nested('steps', { plugins: [memoryHistory()] }, link({ to: 'two' })));
    expect(href()).toBe('/two');
  });
});

describe('a nested stack that has yet to mount', () => {
  test('is given its steps by Forward', async () => {
    const { browser, reload } = await show(nested('inner'));
    await after(() => stacks.inner.push('two'));
    await after(browser.back);
    let mount;
    function Late() {
      const [isMounted, setMounted] = useState(false);
      mount = () => setMounted(true);
      return isMounted && nested('inner');
    }
    await reload(<Late />);
    await after(browser.forward);
    await after(() => mount());
    expect([heading(), browser.url]).toEqual(['two', '/home/inner/two']);
  });
});

test('of two nested stacks, the one pushed to last gives the address, however deep', async () => {
  const { browser } = await show(
    <>
      {nested('left')}
      {nested('right')}
    </>,
  );
  await after(() => stacks.left.push('two'));
  await after(() => stacks.right.push('two'));
  await after(() => stacks.left.push('three'));
  expect(browser.url).toBe('/home/left/three');
});

test("a tab that the routes leave out shows its host's address", async () => {
  const home = { path: '/home', stacks: { feed: { posts: '/feed' } } };
  const { browser } = await show(sections, { url: '/home/feed', routes: { home } });
  await pressTab('settings');
  expect([heading(), browser.url]).toEqual(['general', '/home']);
});

test('Forward to a screen that only the outer stack still has is refused, with the cause', async () => {
  const { browser, setHome } = await show(nested('wizard', { screens: pages('one', 'cover') }));
  await after(() => stacks.wizard.push('cover'));
  await after(browser.back);
  await setHome(nested('wizard'));
  expectConsole(/left out.*"cover" in "wizard": it is an outer stack's/);
  await after(browser.forward);
  expect(heading()).toBe('one');
});

test('an empty nested stack beside another leaves that one its address and its Back', async () => {
  const empty = (id) => nested(id, { initial: undefined });
  const { browser } = await show(
    <>
      {empty('before')}
      {nested('wizard')}
      {empty('after')}
    </>,
  );
  await after(() => stacks.wizard.push('two'));
  expect(browser.url).toBe('/home/wizard/two');
  await after(browser.back);
  expect(heading()).toBe('one');
});
