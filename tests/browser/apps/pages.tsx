// Long screens, at /pages/<layout>-<history>. `fill` gives the outlet a height, and `flow` none.
import { motion } from 'framer-motion';
import { useEffect, useState } from 'react';
import { defineScreen, lazyScreen, StackHeader, StackModal, StackOutlet } from 'stackway';
import { StackProvider, StackTabs, useScreen, useStack } from 'stackway';
import { browserHistory, persist } from 'stackway/history';
import 'stackway/styles.css';
import { mount } from '../support/mount';

const setUp = location.pathname.split('/')[2];
const [layout, mode] = setUp.split('-');

const rows = (count) =>
  Array.from({ length: count }, (_, row) => (
    <p key={row} style={{ height: 50, margin: 0, padding: '0 16px', lineHeight: '50px' }}>
      Row {row}
    </p>
  ));

const List = () => (
  <>
    <StackHeader title="List" />
    {rows(100)}
  </>
);

function ArticleHandle() {
  window.article = useScreen();
  return null;
}

const Article = () => (
  <>
    <ArticleHandle />
    <StackHeader title="Article" />
    <a id="to-notes" href="#notes">
      To the notes
    </a>
    {rows(60)}
    <h2 id="notes">Notes</h2>
    {rows(40)}
    <p>The end</p>
    <a href="#top">To the top</a>
  </>
);

/** Its rows come late, and in a scroller of their own. */
function Feed() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const timer = setTimeout(setCount, 200, 100);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div id="feed" style={{ height: 400, overflow: 'auto' }}>
      {rows(count)}
    </div>
  );
}

const Survey = () => (
  <>
    <label htmlFor="agree">Agree</label>
    <input id="agree" type="checkbox" />
    {['tea', 'coffee'].map((drink) => (
      <input key={drink} type="radio" name="drink" aria-label={drink} />
    ))}
    <Article />
  </>
);

const Overlays = () => (
  <>
    <button onClick={() => document.querySelector('dialog').showModal()}>dialog</button>
    <button onClick={() => document.querySelector('[popover]').showPopover()}>popover</button>
    <button onClick={() => document.querySelector('figure').requestFullscreen()}>figure</button>
    <dialog>Asking</dialog>
    <div popover="manual">Hinting</div>
    <figure>Playing</figure>
  </>
);

const Embed = () => (
  <>
    <StackHeader title="Embed" />
    <iframe title="Map" src="/harness" style={{ width: '100%', height: 600, border: 0 }} />
  </>
);

const Titled = ({ text }) => <title>{text}</title>;

const Faded = () => (
  <motion.p id="faded" initial={{ opacity: 0 }} animate={{ opacity: 1 }}>
    Faded in
  </motion.p>
);

/** A form whose fields hide the members that a library would read. */
function Hiding() {
  const names =
    'children childNodes parentElement parentNode matches closest contains style focus id title inert';
  return (
    <form name="title">
      {names.split(' ').map((name) => (
        <input key={name} name={name} aria-label={name} />
      ))}
    </form>
  );
}

const tabsOf = (one, two) => (
  <StackTabs
    aria-label="Sections"
    tabs={{
      one: { label: 'One', screens: { first: one }, initial: 'first' },
      two: { label: 'Two', screens: { second: two }, initial: 'second' },
    }}
  />
);
const Sections = () => tabsOf(List, Article);
const late = (view) => lazyScreen(() => new Promise((resolve) => setTimeout(resolve, 300, view)));

const screens = {
  list: defineScreen(List, { title: 'List' }),
  article: Article,
  late: late(Article),
  feed: defineScreen(Feed, { whenCovered: 'unmount' }),
  survey: Survey,
  overlays: Overlays,
  embed: Embed,
  titled: Titled,
  hiding: Hiding,
  faded: defineScreen(Faded, { whenCovered: 'freeze' }),
  terms: defineScreen(Article, { modal: true, title: 'Terms' }),
  sections: Sections,
  lateSections: late(Sections),
  titledTabs: tabsOf(<Titled text="First" />, <Titled text="Second" />),
};

const stacks = { one: { first: '/one' }, two: { second: '/two' } };
const routes = {
  ...Object.fromEntries(Object.keys(screens).map((name) => [name, true])),
  list: '/',
  sections: { path: '/sections', stacks },
  lateSections: { path: '/late-sections', stacks },
};

function pluginsFor() {
  if (mode === 'none') return [];
  if (mode === 'persist') return [persist({ key: 'pages' })];
  return [browserHistory({ mode, routes, base: mode === 'path' ? `/pages/${setUp}` : undefined })];
}

function Handle() {
  window.stack = useStack();
  return null;
}

if (layout === 'flow') document.getElementById('root').style.height = 'auto';

mount(
  <StackProvider screens={screens} initial="list" plugins={pluginsFor()} duration={100}>
    <Handle />
    <StackOutlet />
    <StackModal />
  </StackProvider>,
);
