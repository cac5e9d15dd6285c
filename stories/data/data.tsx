import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { StackHeader, StackLink, StackOutlet, StackProvider } from 'stackway';
import { defineScreen, notFound } from 'stackway';
import { Button, Icon, List, Row } from '../support';
import { bookQuery, SHELF } from './books';

// A function of the client, so that a server can make both afresh for each request.
const createScreens = (client: QueryClient) => ({
  shelf: defineScreen(Shelf, { title: 'Bookshop' }),
  book: defineScreen(Book, {
    load: async ({ id }) => (await client.ensureQueryData(bookQuery(id))) ?? notFound(),
    title: (_, book) => book?.title ?? 'Book',
    pendingMs: 150,
    notFoundFallback: OutOfPrint,
  }),
});

const Link = StackLink<ReturnType<typeof createScreens>>;

export function Bookshop() {
  const [client] = useState(() => new QueryClient());
  const [screens] = useState(() => createScreens(client));
  return (
    <QueryClientProvider client={client}>
      <StackProvider screens={screens} initial="shelf" wrapper={Page} swipeBack={{ mouse: true }}>
        <StackOutlet />
      </StackProvider>
    </QueryClientProvider>
  );
}

/** In the wrapper, the header shows while the screen waits. */
function Page({ children }: { children: ReactNode }) {
  return (
    <>
      <StackHeader />
      {children}
    </>
  );
}

function Shelf() {
  const icon = <Icon name="book" />;
  return (
    <List>
      {[...SHELF, { id: 4, title: 'Cardenio', author: 'Out of print' }].map((book) => (
        <Link key={book.id} to="book" params={{ id: book.id }} prerender asChild>
          <Row title={book.title} detail={book.author} start={icon} />
        </Link>
      ))}
    </List>
  );
}

// `load` has started the query. Reading it from the cache lets the screen follow each refetch.
function Book({ id }: { id: number }) {
  const { data: book, refetch, isFetching } = useSuspenseQuery(bookQuery(id));
  return (
    book && (
      <div className="body">
        <dl className="facts">
          <dt>Author</dt>
          <dd>{book.author}</dd>
          <dt>First published</dt>
          <dd>{book.year}</dd>
          <dt>In stock</dt>
          <dd>{book.copies} copies</dd>
        </dl>
        <Button tone="secondary" onClick={() => refetch()}>
          Check again
        </Button>
        <p className="muted" role="status">
          {isFetching ? 'Checking…' : `Checked at ${book.checkedAt}`}
        </p>
      </div>
    )
  );
}

function OutOfPrint() {
  return (
    <div className="body centred">
      <span className="emblem">
        <Icon name="search" size={28} />
      </span>
      <p>No copy of this book is left.</p>
    </div>
  );
}
