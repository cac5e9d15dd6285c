import { createStack, defineScreen } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { allowConsole } from '../support/console';
import { at, Checkout, names, Page, pages, routes, run, showShop, shown } from './support';

const slug = defineScreen(Page, { validate: z.object({ slug: z.string().regex(/^[a-z]+$/) }) });
const top = (stack) => stack.getState().entries.at(-1);

function open(table, url = '/') {
  const history = memoryHistory({ routes: table, url, notFound: 'missing' });
  const screens = { ...pages('home', 'missing', 'byId', 'page'), slug };
  const reload = () => createStack({ screens, initial: 'home', plugins: [history] });
  return { history, reload, stack: reload() };
}

describe('fallthrough', () => {
  const table = (fallthrough) => ({
    byId: { path: '/:id', params: { id: Number }, fallthrough: true },
    slug: { path: '/:slug', fallthrough },
    page: '/*rest',
  });

  test.each([
    ['/7', true, 'byId'],
    ['/tea', true, 'slug'],
    ['/T-1', true, 'page'],
    ['/T-1', false, 'missing'],
  ])('%s, where `slug` has it %s, opens %s', (url, fallthrough, name) => {
    allowConsole(/opens nothing/);
    expect(top(open(table(fallthrough), url).stack).name).toBe(name);
    const { stack } = open(table(fallthrough));
    stack.openUrl(url);
    expect(top(stack).name).toBe(name);
  });

  test('works in a nested stack, whose screens are unknown until it mounts', async () => {
    const steps = { slug: { path: '/:slug', fallthrough: true }, address: '/:city' };
    await showShop({
      history: {
        url: '/checkout/Oslo',
        routes: { checkout: { path: '/checkout', stacks: { steps } } },
      },
      screens: { checkout: <Checkout screens={{ slug, address: Page }} /> },
    });
    expect(shown()).toEqual(['address Oslo']);
  });
});

describe('absolute', () => {
  const withPay = (path, pay) => ({
    ...routes,
    checkout: {
      path,
      params: { order: Number },
      stacks: { steps: { address: '/address', pay: { ...pay, absolute: true } } },
    },
  });

  test.each([
    ['/checkout', { path: '/pay' }, {}, {}, '/pay'],
    ['/checkout/:order', { path: '/pay' }, { order: 7 }, {}, '/pay?order=7'],
    [
      '/checkout/:order',
      { path: '/pay/:order', params: { order: Number } },
      { order: 7 },
      { order: 7 },
      '/pay/7',
    ],
    [
      '/checkout/:order',
      { path: '/pay/:order', params: { order: Number } },
      { order: 7 },
      { order: 8 },
      '/pay/8?order=7',
    ],
  ])('under %s, %o is written and read alone', async (path, pay, outer, inner, url) => {
    const table = withPay(path, pay);
    const first = await showShop({ history: { routes: table } });
    await run(() => first.root.push('checkout', outer));
    expect(at.address.href('pay', inner)).toBe(url);
    await run(() => at.address.push('pay', inner));
    expect(first.history.url).toBe(url);
    first.view.unmount();

    const { root } = await showShop({ history: { routes: table, url } });
    expect([top(root).params, at.pay.current.params]).toEqual([outer, inner]);
  });

  test("is not found beneath its screen's path", async () => {
    allowConsole(/opens nothing/);
    const history = { routes: withPay('/checkout', { path: '/pay' }), url: '/checkout/pay' };
    expect(names((await showShop({ history })).root)).toBe('home');
  });
});

describe('{ parse, stringify }', () => {
  class Range {
    constructor(from, to) {
      Object.assign(this, { from, to });
    }
  }
  const range = {
    parse(text) {
      const [, from, to] = /^(\d+)-(\d+)$/.exec(text);
      return new Range(+from, +to);
    },
    stringify: ({ from, to }) => `${from}-${to}`,
  };
  const table = { page: { path: '/pages/:span', params: { span: range, mark: range } } };

  test('writes and reads a param, which outlives Forward and reload', () => {
    const params = { span: new Range(1, 5), mark: new Range(2, 3) };
    const { stack, history, reload } = open(table);
    stack.push('page', params);
    expect(history.url).toBe('/pages/1-5?mark=2-3');
    history.back();
    history.forward();
    for (const each of [stack, reload(), open(table, history.url).stack]) {
      expect(top(each).params).toStrictEqual(params);
    }
  });

  test.each([range, { ...range, parse: () => undefined }])(
    'text that `parse` refuses is invalid (%#)',
    (span) => {
      allowConsole(/opens nothing/);
      expect(top(open({ page: { path: '/:span', params: { span } } }, '/x').stack).name).toBe(
        'missing',
      );
    },
  );

  test.each(['..', '~null', '', 'a/b'])('carries the text %j', (text) => {
    const same = {
      page: { path: '/p/:text', params: { text: { parse: String, stringify: String } } },
    };
    const { stack } = open(same);
    expect(top(open(same, stack.href('page', { text })).stack).params).toEqual({ text });
  });

  test('a Zod schema is still asked as one', () => {
    expect(
      top(open({ byId: { path: '/:id', params: { id: z.number() } } }, '/7').stack).params,
    ).toEqual({ id: 7 });
  });
});
