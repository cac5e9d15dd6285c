import 'stackway/styles.css';
import {
  StackHeader,
  StackLink,
  StackModal,
  StackOutlet,
  StackProvider,
  StackTabs,
  defineScreen,
  useLeaveGuard,
  useScreen,
  useScreenState,
  useStack,
} from 'stackway';
import { browserHistory } from 'stackway/history';
import { mount } from '../support/mount';

/** What a test sets before the page loads, and the handles that it gets back. */
const probe = Object.assign(window, { stacks: {}, asked: 0, starts: [] });

function Expose({ as }) {
  probe.stacks[as] = useStack();
  return null;
}

const page = (title, content = null) =>
  function Page({ id = '' }) {
    return (
      <>
        <StackHeader title={`${title} ${id}`.trim()} />
        {content}
      </>
    );
  };

function Search({ q = '' }) {
  const { setParams } = useScreen();
  return (
    <>
      <StackHeader title="Search" />
      <input aria-label="Query" value={q} onChange={(e) => setParams({ q: e.target.value })} />
    </>
  );
}

/** Guarded once it has text. It asks in a dialog, or with `silent` leaves the test to answer. */
function Draft({ silent }) {
  const [text, setText] = useScreenState('text', '');
  const { push } = useStack();
  useLeaveGuard(async () => {
    probe.asked++;
    if (silent) return new Promise((resolve) => (probe.answer = resolve));
    return (await push('confirm').result) === true;
  }, text !== '');
  return (
    <>
      <StackHeader title="Draft" />
      <input aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} />
    </>
  );
}

function Confirm() {
  const { close } = useScreen();
  return (
    <>
      <StackHeader title="Discard?" />
      <button onClick={() => close(true)}>Discard</button>
    </>
  );
}

const inner = {
  list: page(
    'List',
    <StackLink to="item" params={{ id: 3 }}>
      Item link
    </StackLink>,
  ),
  item: page('Item'),
  draft: Draft,
  confirm: defineScreen(Confirm, { modal: true }),
};

const nested = (id) => (
  <>
    <Expose as={id} />
    <StackOutlet />
    <StackModal />
  </>
);

const Checkout = () => (
  <StackProvider id="steps" screens={inner} initial="list">
    {nested('steps')}
  </StackProvider>
);

const Home = () => (
  <StackTabs
    tabs={{
      feed: { label: 'Feed', screens: inner, initial: 'list', children: nested('feed') },
      saved: { label: 'Saved', screens: inner, initial: 'list', children: nested('saved') },
    }}
  />
);

const links = (
  <>
    <StackLink to="message" params={{ id: 7 }}>
      Message link
    </StackLink>
    <StackLink to="draft">Draft link</StackLink>
  </>
);

const screens = {
  inbox: page('Inbox', links),
  message: defineScreen(page('Message', <a href="#reply">Reply</a>), {
    title: ({ id }) => `Message ${id}`,
  }),
  search: Search,
  draft: Draft,
  checkout: Checkout,
  home: Home,
  missing: page('Missing'),
  invite: defineScreen(page('Invite'), { modal: true }),
  confirm: inner.confirm,
};

const itemsAt = (path) => ({
  list: path,
  item: { path: `${path}/:id`, params: { id: Number }, parent: 'list' },
});

const routes = {
  inbox: '/',
  search: true,
  message: { path: ['/message/:id', '/m/:id'], params: { id: Number }, parent: 'inbox' },
  invite: '/invite',
  checkout: {
    path: '/checkout',
    parent: 'inbox',
    stacks: { steps: { item: true, confirm: true } },
  },
  home: { path: '/home', stacks: { feed: itemsAt('/feed'), saved: itemsAt('/bookmarks') } },
};

const plugin = browserHistory({
  base: '/history',
  routes,
  params: { q: String },
  notFound: 'missing',
  ...probe.options,
});

mount(
  <StackProvider
    screens={screens}
    initial="inbox"
    plugins={[plugin]}
    duration={probe.duration ?? 0}
    onTransitionStart={({ action }) => probe.starts.push(action)}
  >
    {nested('main')}
  </StackProvider>,
);
