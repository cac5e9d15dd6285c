import { browserHistory } from 'stackway/history';
import { user } from './data/stores';

export const history = browserHistory({
  routes: {
    home: {
      path: '/',
      stacks: {
        shop: {
          catalog: { path: '/', params: { category: String, sort: String } },
          product: { path: '/goods/:id', params: { id: Number }, parent: 'catalog' },
        },
        basket: { basket: '/basket' },
        account: {
          account: '/account',
          orders: { path: '/account/orders', parent: 'account' },
          order: { path: '/account/orders/:id', params: { id: Number }, parent: 'orders' },
        },
      },
    },
    checkout: {
      path: '/checkout',
      parent: 'home',
      stacks: {
        steps: {
          address: '/',
          delivery: { path: '/delivery', parent: 'address' },
          payment: { path: '/payment', parent: 'delivery' },
        },
      },
    },
    signIn: { path: '/sign-in', params: { next: String } },
  },
  notFound: 'missing',
  // Back, Forward and a reload never restore another user's screens or drafts.
  user: user.get,
  title: (title) => `${title} · Market`,
  onPageView: ({ href, title }) =>
    navigator.sendBeacon('/api/views', JSON.stringify({ href, title })),
});
