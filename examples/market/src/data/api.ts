import { QueryClient, queryOptions } from '@tanstack/react-query';
import { notFound } from 'stackway';
import type { Good, Order, Product } from '../../model';
import { network, user } from './stores';

export const queryClient = new QueryClient({
  defaultOptions: { queries: { staleTime: 60_000, retry: false } },
});

async function request<T>(path: string, body?: object): Promise<T> {
  const email = user.get();
  const response = await fetch(`/api${path}`, {
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
    headers: {
      'x-network': network.get(),
      ...(email && { authorization: `Bearer ${encodeURIComponent(email)}` }),
    },
  });
  if (response.status === 404) notFound();
  if (!response.ok) throw new Error(`The shop answered ${response.status}.`);
  return response.json();
}

// A screen's `load` starts its query with the move, and the screen reads the same query.
const query = <T>(...key: (string | number)[]) =>
  queryOptions({ queryKey: key, queryFn: () => request<T>(`/${key.join('/')}`) });

export const goodsQuery = () => query<Good[]>('goods');
export const productQuery = (id: number) => query<Product>('goods', id);
export const ordersQuery = () => query<Order[]>('orders');
export const orderQuery = (id: number) => query<Order>('orders', id);

// The cache must not show one user's orders to the next.
user.subscribe(() => queryClient.removeQueries(ordersQuery()));

export async function placeOrder(order: Omit<Order, 'id'>) {
  const placed = await request<Order>('/orders', order);
  queryClient.setQueryData(orderQuery(placed.id).queryKey, placed);
  void queryClient.invalidateQueries({ ...ordersQuery(), exact: true });
  return placed;
}
