import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { browserHistory } from 'stackway/history';
import { expect, test, vi } from 'vitest';
import { createShop, routes } from '../app/support';
import { allowConsole } from '../support/console';
import { after, fakeBrowser } from './fake-browser';

const SETTINGS = { seed: 9, numRuns: 60 };
/** More than any of these stacks has steps. */
const MAX_STEPS = 30;

const entry = (key, name, rest = {}) => ({ key, name, params: {}, options: {}, ...rest });

/** The Saved tab over the Shop tab, and the cart over both. Each of `steps` goes on one entry. */
const textWith = ([home, catalog, list, cart]) =>
  JSON.stringify({
    v: 1,
    stack: [
      entry(1, 'home', {
        tab: 'saved',
        tabs: ['shop', 'saved', 'account'],
        stacks: [
          ['shop', [entry(2, 'catalog', catalog)]],
          ['saved', [entry(5, 'list', list)]],
        ],
        ...home,
      }),
      entry(7, 'cart', cart),
    ],
  });

const sound = [
  { tabSteps: [{ key: 4, tab: 'shop' }] },
  { paramsSteps: [{ key: 3, params: { sort: 'price' } }] },
  { paramsSteps: [{ key: 6, params: { page: 2 } }] },
  { paramsSteps: [{ key: 8, params: { step: 1 } }] },
];

const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(['~Map', []], ['~Set', [1]], ['~Date', null], ['~undefined'], ['~BigInt', '1']),
);
/** Mostly well formed, since one part that is not has the whole text refused. */
const mostly = (arbitrary) => fc.oneof({ arbitrary, weight: 15 }, junk);
const key = mostly(fc.integer({ min: -1, max: 9 }));
const params = mostly(
  fc.constantFrom(
    ...[{}, { sort: 'name' }, { sort: 7 }, { key: 1 }, { ref: 1 }, [], ['~Date', null]],
    JSON.parse('{"__proto__":{"a":1}}'),
  ),
);
const tab = mostly(fc.constantFrom('shop', 'saved', 'account', 'gone', '', '__proto__'));
const listOf = (step) => mostly(fc.array(mostly(fc.record(step)), { maxLength: 2 }));
const damaged = fc.record(
  { paramsSteps: listOf({ key, params }), tabSteps: listOf({ key, tab }) },
  { requiredKeys: [] },
);

/** Opens the text, and gives what shows at first and after each step back. */
async function walkBack(stack, { backBehavior, browserSteps }) {
  const main = { v: 1, owner: 1, at: 0, floor: 0, path: [], marks: [], address: '/cart', stack };
  const browser = fakeBrowser({ url: '/cart', state: { stackway: { main } } });
  const app = createShop({ plugin: browserHistory({ routes }), tabs: { backBehavior } });
  const seen = [];
  async function look(action) {
    const value = await after(action);
    const headings = [...document.querySelectorAll('h1')].filter((h1) => !h1.closest('[inert]'));
    seen.push(headings.map(({ textContent }) => textContent).join());
    return value;
  }

  try {
    await look(() => render(app.element));
    for (let count = 0; count < browserSteps; count++) await look(browser.back);
    while (seen.length < MAX_STEPS && (await (await look(app.root.back)).finished));
    // The last call found nowhere to go.
    return seen.slice(0, -1);
  } finally {
    cleanup();
  }
}

test.each([0, 5])('sound steps are walked, %i of them by the browser', async (browserSteps) => {
  const seen = await walkBack(textWith(sound), { backBehavior: 'history', browserSteps });
  expect(seen).toEqual(['cart', 'cart 1', 'list', 'list 2', 'catalog', 'catalog price']);
});

test('with any damage to them, each step back shows a screen, and the steps come to an end', async () => {
  allowConsole(/is no string, but a link would make it one/);
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  const prototypeKeys = Reflect.ownKeys(Object.prototype);

  async function holds(steps, way) {
    const seen = await walkBack(textWith(steps), way);
    expect(seen).not.toContain('');
    expect(seen.length).toBeLessThan(MAX_STEPS - 1);
    expect(reportError).not.toHaveBeenCalled();
    expect(Reflect.ownKeys(Object.prototype)).toEqual(prototypeKeys);
  }
  const steps = fc.tuple(...sound.map((each) => fc.oneof(fc.constant(each), damaged)));
  const ways = fc.record({
    backBehavior: fc.constantFrom('leave', 'initial', 'history'),
    browserSteps: fc.constantFrom(0, 2, 6),
  });
  await fc.assert(fc.asyncProperty(steps, ways, holds), SETTINGS);
}, 0);
