import 'stackway/styles.css';
import { createContext, useContext, useEffect, useLayoutEffect, useState } from 'react';
import { StackHeader, StackLink, StackModal, StackOutlet, StackProvider } from 'stackway';
import { StackTabs, defineScreen, useScreen, useStack, useTabs } from 'stackway';
import { browserHistory } from 'stackway/history';
import { mount } from '../support/mount';

/** A test sets `setup` before the page loads, and reads the rest. */
const probe = Object.assign(window, { views: [], privateRenders: [] });
const { mode, tabs: tabProps, scrolls = 'screen', duration = 0 } = probe.setup ?? {};

const hrefOf = (address) => (mode === 'hash' ? `#${address}` : `/shop${address}`);
const rows = Array.from({ length: 60 }, (_, row) => <p key={row}>Row {row}</p>);
const User = createContext(undefined);

function Page({ children = null }) {
  return (
    <>
      <StackHeader />
      {children}
    </>
  );
}

function Catalog() {
  const style = scrolls === 'inner' ? { height: 400, overflow: 'auto' } : undefined;
  return (
    <Page>
      <nav aria-label="Shortcuts">
        <StackLink to="search">Search</StackLink> <StackLink to="cart">Cart</StackLink>{' '}
        <StackLink to="help">Help</StackLink> <StackLink to="offer">Offer</StackLink>{' '}
        <StackLink to="sale">Sale</StackLink> <StackLink to="filters">Filters</StackLink>{' '}
        <StackLink to="item" params={{ id: 2 }}>
          Saved item
        </StackLink>{' '}
        <StackLink to="invoice" params={{ id: 7 }}>
          Last invoice
        </StackLink>
      </nav>
      <section aria-label="Products" tabIndex={0} style={style}>
        {rows}
      </section>
    </Page>
  );
}

function Search() {
  const { setParams } = useScreen();
  return (
    <Page>
      {['price', 'name'].map((sort) => (
        <button key={sort} onClick={() => setParams({ sort }, { push: true })}>
          By {sort}
        </button>
      ))}
    </Page>
  );
}

function Filters() {
  return (
    <Page>
      <input aria-label="Brand" />
      <StackLink to="list" action="navigate">
        See saved
      </StackLink>
    </Page>
  );
}

/** Plain anchors, as rendered Markdown has, and a field whose text goes to `openUrl`. */
function Help() {
  const { openUrl } = useStack();
  return (
    <Page>
      <a href={hrefOf('/saved/3')}>Plain link</a> <a href="#returns">Returns</a>
      <form action={(form) => void openUrl(form.get('address'))}>
        <input aria-label="Address" name="address" />
      </form>
      {rows}
      <p id="returns">Return within 30 days</p>
    </Page>
  );
}

const redirectIn = (useMount) =>
  function Redirect() {
    const { replace } = useStack();
    useMount(() => void replace('cart'), [replace]);
    return null;
  };

function SignIn({ next }) {
  const setUser = useContext(User);
  const { openUrl } = useStack();
  function signIn() {
    setUser('ada');
    openUrl(next, { replace: true, fallback: '/' });
  }
  return (
    <Page>
      <button onClick={signIn}>Continue</button>
    </Page>
  );
}

function SignOut() {
  const setUser = useContext(User);
  const { revalidate } = useStack();
  function signOut() {
    setUser('');
    revalidate();
  }
  return <button onClick={signOut}>Sign out</button>;
}

function Private() {
  probe.privateRenders.push(useScreen().name);
  return (
    <Page>
      <StackLink to="settings">Settings</StackLink> <StackLink to="cart">Cart</StackLink>{' '}
      <SignOut />
    </Page>
  );
}

const Cart = () => (
  <Page>
    <SignOut />
  </Page>
);

/** Its tabs are no buttons, so all that they do comes from `tabProps`. */
function TabBar() {
  const { ids, listProps, tabProps } = useTabs();
  const style = { position: 'sticky', bottom: 0, display: 'flex', background: 'Canvas' };
  return (
    <div {...listProps} style={style}>
      {ids.map((id) => (
        <span key={id} {...tabProps(id)} style={{ flex: 1, padding: 16 }}>
          {tabs[id].label}
        </span>
      ))}
    </div>
  );
}

const titled = (title, Screen = Page) => defineScreen(Screen, { title });

const views = (
  <>
    <StackOutlet />
    <StackModal />
  </>
);

const tabs = {
  browse: {
    label: 'Browse',
    screens: {
      catalog: titled('Catalog', Catalog),
      search: titled(({ sort = 'relevance' }) => `Search by ${sort}`, Search),
      help: titled('Help', Help),
      filters: defineScreen(Filters, { title: 'Filters', modal: true }),
    },
    initial: 'catalog',
    children: views,
  },
  saved: {
    label: 'Saved',
    screens: { list: titled('Saved'), item: titled(({ id }) => `Item ${id}`) },
    initial: 'list',
  },
  account: {
    label: 'Account',
    screens: {
      profile: titled('Profile', Private),
      invoice: titled(({ id }) => `Invoice ${id}`, Private),
    },
    initial: 'profile',
  },
};

const screens = {
  home: <StackTabs aria-label="Sections" tabs={tabs} list={<TabBar />} {...tabProps} />,
  cart: titled('Cart', Cart),
  settings: titled('Settings', Private),
  signIn: titled('Sign in', SignIn),
  offer: redirectIn(useEffect),
  sale: redirectIn(useLayoutEffect),
};

const withId = (path, parent) => ({ path, params: { id: Number }, parent });

const routes = {
  home: {
    path: '/',
    stacks: {
      browse: {
        catalog: '/catalog',
        search: { path: '/search', params: { sort: String }, parent: 'catalog' },
        help: { path: '/help', parent: 'catalog' },
      },
      saved: { list: '/saved', item: withId('/saved/:id', 'list') },
      account: { profile: '/account', invoice: withId('/account/billing/:id', 'profile') },
    },
  },
  cart: '/cart',
  settings: '/settings',
  signIn: { path: '/sign-in', params: { next: String } },
  offer: '/offer',
  sale: '/sale',
};

const plugin = browserHistory({
  base: mode === 'hash' ? undefined : '/shop',
  mode,
  routes,
  links: true,
  onPageView: (view) => probe.views.push({ ...view, bar: location.href, tab: document.title }),
});

const PRIVATE = ['profile', 'invoice', 'settings'];

function Shop() {
  const [user, setUser] = useState(sessionStorage.user);
  useEffect(() => sessionStorage.setItem('user', user ?? ''), [user]);
  const beforeNavigate = ({ to, href }) =>
    PRIVATE.includes(to?.name) && !user ? { name: 'signIn', params: { next: href } } : undefined;

  return (
    <User value={setUser}>
      <main style={{ height: scrolls === 'page' ? 'auto' : '100%' }}>
        <StackProvider
          screens={screens}
          initial="home"
          plugins={[plugin]}
          everyStack={{ beforeNavigate, duration }}
        >
          {views}
        </StackProvider>
      </main>
    </User>
  );
}

mount(<Shop />);
