'use client';

import { usePathname } from 'next/navigation';
import { defineScreen, StackHeader, StackLink, StackOutlet, StackProvider } from 'stackway';
import { browserHistory } from 'stackway/history';

const articles = [
  { id: 1, title: 'Working offline', text: 'Notes are saved on the device, and sync later.' },
  { id: 2, title: 'Exporting notes', text: 'Choose Export in a notebook to get it as Markdown.' },
];
const find = (id) => articles.find((article) => article.id === id);

function Topics() {
  return (
    <div className="step">
      {articles.map(({ id, title }) => (
        <StackLink key={id} to="article" params={{ id }}>
          {title}
        </StackLink>
      ))}
    </div>
  );
}

function Article({ id }) {
  return <p className="step">{find(id)?.text ?? 'There is no such article.'}</p>;
}

const screens = {
  topics: defineScreen(Topics, { title: 'Topics' }),
  article: defineScreen(Article, { title: ({ id }) => find(id)?.title ?? 'Not found' }),
};

const routes = {
  topics: '/',
  article: { path: '/article/:id', params: { id: Number }, parent: 'topics' },
};

export function HelpCentre() {
  // A server has no address bar, so it is told the request's path. The title is Next.js's.
  const url = usePathname();
  return (
    <StackProvider
      screens={screens}
      initial="topics"
      plugins={[browserHistory({ base: '/help', routes, url, title: false })]}
    >
      <div className="card">
        <StackHeader />
        <StackOutlet />
      </div>
    </StackProvider>
  );
}
