import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { dehydrate, HydrationBoundary, QueryClient, queryOptions } from '@tanstack/react-query';
import { QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
import { render, screen } from '@testing-library/react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { defineScreen, notFound, StackHeader, useScreen } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { beforeEach, expect, test, vi } from 'vitest';
import { allowConsole } from '../support/console';
import { allowRenderError, App, createLoader, Data, loaded, run, shown } from './support';

// One process plays both sides here: the server's renderer sees a `document` and shares contexts.
beforeEach(() => {
  allowConsole(/useLayoutEffect does nothing on the server/);
  allowConsole(/multiple renderers/);
});

function serve(app, onError = (error) => console.error(error)) {
  const body = new PassThrough();
  const stream = renderToPipeableStream(app, { onAllReady: () => stream.pipe(body), onError });
  return text(body);
}

/** React 19 tells the window of what it recovers from, unless it is given somewhere else. */
function hydrate(html, app, onRecoverableError = (error) => console.error(error)) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  render(app, { container, hydrate: true, onRecoverableError });
  return run();
}

test('two requests that overlap share nothing', async () => {
  const [a, calls] = loaded();
  const pages = [1, 2].map(() => serve(<App screens={{ a }} />));
  await vi.waitFor(() => expect(calls).toHaveLength(2));
  calls[1].resolve('Grace');
  calls[0].resolve('Ada');
  const names = (await Promise.all(pages)).map((html) => html.match(/Ada|Grace/g));
  expect(names).toEqual([['Ada'], ['Grace']]);
});

test('a server loads only what shows, and does not wait for what is beneath', async () => {
  const load = vi.fn(async ({ n }) => `item ${n}`);
  const initial = [1, 2].map((n) => ({ name: 'a', params: { n } }));
  const html = await serve(<App screens={{ a: defineScreen(Data, { load }) }} initial={initial} />);
  expect([html.match(/item \d/g), load.mock.calls.length]).toEqual([['item 2'], 1]);
});

test("hydration loads again, and keeps the server's HTML until that has come", async () => {
  const { load, calls } = createLoader();
  function Product() {
    return (
      <>
        <StackHeader />
        <p aria-busy={useScreen().loading} />
        <Data />
      </>
    );
  }
  const a = defineScreen(Product, { load, title: (_, data) => data ?? 'Product' });
  const page = serve(<App screens={{ a }} />);
  await vi.waitFor(() => calls[0].resolve('Lamp'));
  await hydrate(await page, <App screens={{ a }} />);
  const served = screen.getByRole('status');
  expect([served.textContent, calls.length]).toEqual(['Lamp', 2]);
  await calls[1].answer('Lamp');
  expect(screen.getByRole('status')).toBe(served);
  expect(screen.getByRole('heading')).toHaveTextContent('Lamp');
});

test('a load that fails on a server is tried again in the browser', async () => {
  allowConsole(/offline|server could not finish|Switched to client/);
  const load = vi.fn(async () => 'second').mockRejectedValueOnce(new Error('offline'));
  const app = <App screens={{ a: defineScreen(Data, { load }) }} />;
  const onError = vi.fn();
  await hydrate(await serve(app, onError), app);
  expect([onError.mock.calls.length, shown()]).toEqual([1, 'second']);
});

test('a server draws what a load finds missing at once', async () => {
  const a = defineScreen(Data, { load: () => notFound() });
  const app = <App screens={{ a }} notFoundFallback="No such lamp" />;
  const html = await serve(app);
  expect(html).toContain('No such lamp');
  await hydrate(html, app);
  expect(shown()).toBe('No such lamp');
});

test('a server hears of what is found missing later, and the browser draws it', async () => {
  allowRenderError(/NotFound|notFound\(\)|server could not finish|Switched to client/);
  const a = defineScreen(Data, { load: async () => notFound() });
  const app = <App screens={{ a }} notFoundFallback="No such lamp" />;
  const onError = vi.fn();
  await hydrate(await serve(app, onError), app);
  expect([onError.mock.calls[0][0].name, shown()]).toEqual(['NotFound', 'No such lamp']);
});

test('renderToString gives the fallback, and a rejection after it goes unheard', async () => {
  const [a, calls] = loaded({ fallback: 'Wait' });
  expect(renderToString(<App screens={{ a }} />)).toContain('Wait');
  await calls[0].fail(new Error('late'));
});

test("with TanStack Query, the browser takes the server's data and fetches nothing", async () => {
  const getProduct = vi.fn(async (id) => `Lamp ${id}`);
  const productQuery = (id) =>
    queryOptions({ queryKey: ['product', id], queryFn: () => getProduct(id), staleTime: 60_000 });
  const Product = ({ id }) => <h1>{useSuspenseQuery(productQuery(id)).data}</h1>;
  function app(client, state) {
    const b = defineScreen(Product, { load: ({ id }) => client.ensureQueryData(productQuery(id)) });
    const history = memoryHistory({ routes: { a: '/', b: '/:id' }, url: '/7' });
    return (
      <QueryClientProvider client={client}>
        <HydrationBoundary state={state}>
          <App screens={{ b }} plugins={[history]} />
        </HydrationBoundary>
      </QueryClientProvider>
    );
  }
  const server = new QueryClient();
  const html = await serve(app(server));
  await hydrate(html, app(new QueryClient(), dehydrate(server)));
  expect([html.includes('Lamp 7'), shown()]).toEqual([true, 'Lamp 7']);
  expect(getProduct).toHaveBeenCalledOnce();
});
