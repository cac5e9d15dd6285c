// The app as data, for both the real one and the model.

/** The screens of each stack, its `initial` first. `home` holds the tabs, and `checkout` holds `steps`. */
export const SCREENS = {
  root: ['home', 'checkout', 'cart', 'settings', 'signIn', 'confirm'],
  shop: ['catalog', 'product', 'options'],
  account: ['profile', 'invoice'],
  steps: ['address', 'pay'],
};
export const HOSTS = { shop: 'home', account: 'home', steps: 'checkout' };
export const PRIVATE = ['settings', 'profile', 'invoice', 'pay'];
/** These have no route. */
export const DIALOGS = ['confirm', 'options'];

export const stackOf = (name) => Object.keys(SCREENS).find((id) => SCREENS[id].includes(name));
export const isPrivate = ({ name }) => PRIVATE.includes(name);
export const isHost = (name) => Object.values(HOSTS).includes(name);

const routesOf = (id) =>
  Object.fromEntries(
    SCREENS[id]
      .filter((name) => !DIALOGS.includes(name))
      .map((name) => [name, { path: `/${name}`, params: { n: Number, next: String } }]),
  );

/** A host's params are in no address. */
export const routes = {
  ...routesOf('root'),
  home: { path: '/', stacks: { shop: routesOf('shop'), account: routesOf('account') } },
  checkout: { path: '/checkout', stacks: { steps: routesOf('steps') } },
};

export function hrefOf({ name, params }, mode) {
  const query = `${new URLSearchParams(params)}`;
  const path = stackOf(name) === 'steps' ? `/checkout/${name}` : `/${name}`;
  return (mode === 'hash' ? '#' : '') + path + (query && `?${query}`);
}

export function targetOf(href) {
  const [, name, n] = /(\w+)(?:\?n=(\d+))?$/.exec(href);
  return { name, params: n ? { n: Number(n) } : {} };
}

/** An entry as text, as in `product n=1`. */
export const label = ({ name, params }) =>
  [name, ...Object.entries(params).map((pair) => pair.join('='))].join(' ');
