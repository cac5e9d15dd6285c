import { defineScreen } from 'stackway';
import { orderQuery, ordersQuery, queryClient } from '../data/api';
import { Account } from './account';
import { Order, Orders } from './orders';

export const accountScreens = {
  account: defineScreen(Account, { title: 'Account' }),
  orders: defineScreen(Orders, {
    title: 'Orders',
    load: () => queryClient.ensureQueryData(ordersQuery()),
  }),
  order: defineScreen(Order, {
    title: ({ id }) => `Order ${id}`,
    load: ({ id }) => queryClient.ensureQueryData(orderQuery(id)),
  }),
};
