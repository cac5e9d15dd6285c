import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as wait } from 'node:timers/promises';
import type { Connect, Plugin } from 'vite';
import type { Order } from '../model.ts';
import { findProduct, goods } from './goods.ts';

// A stand-in for a shop's server. It believes whoever a request says it is from, and forgets all as it stops.

const DELAY_MS = 150;
const SLOW_MS = 1500;

const ordersByUser = new Map<string, Order[]>();

function ordersOf(user: string): Order[] {
  const orders = ordersByUser.get(user) ?? [
    {
      id: 1001,
      lines: [{ good: goods[4], size: 'Medium', count: 1 }],
      delivery: { name: 'Reception', street: '4 Harbour Row', town: 'Leith', speed: 'Standard' },
    },
  ];
  ordersByUser.set(user, orders);
  return orders;
}

async function answer(request: IncomingMessage): Promise<[status: number, body?: unknown]> {
  const { method, url = '', headers } = request;
  const [, kind, id] = url.split('/');
  const found = (body: unknown): [number, unknown] => [body ? 200 : 404, body];
  // Where an app's analytics would listen.
  if (kind === 'views') return [204];

  // The switches come with each request, so one visitor's do not slow or fail another.
  await wait(headers['x-network'] === 'Slow' ? SLOW_MS : DELAY_MS);
  if (headers['x-network'] === 'Failing') return [503];

  if (kind === 'goods') return found(id ? findProduct(Number(id)) : goods);
  if (kind !== 'orders') return [404];
  if (!headers.authorization) return [401];
  const orders = ordersOf(headers.authorization);
  if (method !== 'POST') return found(id ? orders.find((each) => each.id === Number(id)) : orders);

  const { lines, delivery } = JSON.parse(await text(request));
  orders.unshift({ id: orders[0].id + 1, lines, delivery });
  return [201, orders[0]];
}

const serve: Connect.NextHandleFunction = async (request, response) => {
  const [status, body] = await answer(request).catch((): [number, null] => [400, null]);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
};

/** Serves `/api` beside the app, in development and in a preview of the build. */
export const api = (): Plugin => ({
  name: 'api',
  configureServer: ({ middlewares }) => void middlewares.use('/api', serve),
  configurePreviewServer: ({ middlewares }) => void middlewares.use('/api', serve),
});
