import fc from 'fast-check';
import { defineScreen } from 'stackway';
import { createStack } from 'stackway/core';
import { memoryHistory } from 'stackway/history';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { allowConsole } from '../support/console';
import { names, tick, top } from './support';

const SETTINGS = { seed: 8, numRuns: 300 };
const ORIGIN = 'https://mail.example';

const Screen = () => null;
const screens = {
  ...Object.fromEntries(
    ['inbox', 'files', 'page', 'range', 'admin', 'vault', 'signIn', 'missing'].map((name) => [
      name,
      Screen,
    ]),
  ),
  message: defineScreen(Screen, { validate: z.object({ id: z.number().positive() }) }),
  compose: defineScreen(Screen, { modal: true }),
};

const parse = vi.fn((text) => /^(\d+)-(\d+)$/.exec(text).slice(1).map(Number));
const span = { parse, stringify: (ends) => ends.join('-') };

const table = {
  inbox: {
    path: '/',
    stacks: { side: { files: '/side/:a', page: { path: '/alone/*rest', absolute: true } } },
  },
  message: { path: ['/message/:id', '/m/:id'], params: { id: Number }, fallthrough: true },
  range: { path: '/range/:span', params: { span, mark: span }, fallthrough: true },
  files: { path: '/files/:a?/*b', params: { b: [String], c: Boolean } },
  page: '/:section/:slug',
  admin: true,
  vault: '/vault/:id?',
  compose: '/compose',
  signIn: { path: '/sign-in', params: { next: String } },
};

const setups = fc.record({
  mode: fc.constantFrom('path', 'hash', 'state'),
  base: fc.constantFrom(undefined, '/app'),
  // A route that takes any path writes whatever it was given back into the URL.
  routes: fc.constantFrom(table, { ...table, page: '/*rest' }, undefined),
  notFound: fc.constantFrom(undefined, 'missing'),
});
const calls = fc.record({
  fallback: fc.constantFrom(undefined, undefined, '/', '/message/1'),
  replace: fc.boolean(),
});

const words = [...Object.keys(screens), 'm', 'side', 'alone', 'app', 'ADMIN', 'other.example'];
const values = ['7', '0', '-1', '1-5', '__proto__', 'constructor', '~null', '~""', '~["",""]'];
const marks = [...'///\\\\??&==##~%.:@ \t\n\0', '..', '%2F', '%5C', '%2e', '%09', '%E0', '\ud800'];
const fields = ['id=7', 'id=0', 'mark=x', 'key=1', '__proto__={"a":1}', 'id={"__proto__":{"a":1}}'];
const starts = [
  ...['', '//', '/\\', '\\/', '/.//', '/..//', '/\t/', ' //', '#//', '#/\\', '/app//', '/app/..//'],
  ...['javascript:', 'JaVa\nScript:', 'data:', 'https:', 'https://other.example/', 'http://'],
  ...[`${ORIGIN}//`, `${ORIGIN}@`, `${ORIGIN}.`, `${ORIGIN}:8/`, `blob:${ORIGIN}/`],
];
const ownStarts = ['/', '/app/', '#/', '#/app/', `${ORIGIN}/`, `${ORIGIN}/app/`];

const pick = (...lists) => fc.constantFrom(...lists.flat());
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const noise = fc.string({ unit: pick(words, values, marks, fields), maxLength: 6 });
const address = joined(
  pick(words),
  fc.string({ unit: joined(pick('/'), pick(values, words)), maxLength: 2 }),
  fc.oneof(pick(''), joined(pick('?'), pick(fields)), noise),
);
const sound = pick(
  '/m/7',
  '/range/1-5',
  '/files/a/b',
  '/alone/a',
  '/compose',
  '/admin',
  '/vault/7',
);
const texts = fc.oneof(
  { weight: 3, arbitrary: joined(pick('', '/app', '#', ORIGIN), sound, fc.oneof(pick(''), noise)) },
  { weight: 4, arbitrary: joined(pick(ownStarts), address) },
  { weight: 2, arbitrary: joined(pick(starts), address) },
  { weight: 2, arbitrary: joined(pick(starts, ownStarts), noise) },
  fc.oneof(fc.string({ unit: 'binary' }), fc.webUrl({ withQueryParameters: true })),
);

const fail = () => {
  throw new Error('The value was converted.');
};
const notText = fc.oneof(
  fc.anything({ withBigInt: true, withBoxedValues: true, withNullPrototype: true, maxDepth: 1 }),
  fc.constantFrom(Symbol('/files'), fail, ['/files'], new URL('/files', ORIGIN)),
  fc.constant(0).map(() => Object.create({ toString: fail, valueOf: fail })),
);

/** `admin` is refused, and `vault` is redirected. */
function open(setup) {
  const url = ORIGIN + ((setup.mode !== 'hash' && setup.base) || '/');
  const history = memoryHistory({ ...setup, url });
  const hrefs = [];
  function beforeNavigate({ to, href }) {
    hrefs.push(href);
    return to.name === 'vault' ? { name: 'signIn', params: { next: href } } : to.name !== 'admin';
  }
  const stack = createStack({ screens, initial: 'inbox', beforeNavigate, plugins: [history] });
  return { history, stack, hrefs };
}

const outcomeOf = ({ finished }) => Promise.race([finished, tick().then(() => 'unsettled')]);

const reportError = vi.fn();
const prototypeKeys = Reflect.ownKeys(Object.prototype);
beforeEach(() => {
  allowConsole(/opens nothing/);
  vi.stubGlobal('reportError', reportError.mockClear());
});
afterEach(() => expect(Reflect.ownKeys(Object.prototype)).toEqual(prototypeKeys));

test('no value throws, leaves the origin, or passes a guard or `validate`', async () => {
  const opened = new Set();
  const value = fc.oneof({ weight: 9, arbitrary: texts }, notText);

  async function holds(setup, attempts) {
    const { history, stack, hrefs } = open(setup);
    for (const [href, options] of attempts) {
      expect(await outcomeOf(stack.openUrl(href, options))).toBeTypeOf('boolean');
      expect(reportError).not.toHaveBeenCalled();

      for (const written of [history.url, ...hrefs.splice(0)]) {
        expect(written).toMatch(/^[/#]/);
        expect(new URL(written, ORIGIN).origin).toBe(ORIGIN);
      }
      expect(names(stack)).not.toEqual([]);
      for (const { name, params } of stack.getState().entries) {
        opened.add(name);
        expect(['admin', 'vault']).not.toContain(name);
        expect(Object.getPrototypeOf(params)).toBe(Object.prototype);
        if (name === 'message') expect(params.id).toBeGreaterThan(0);
      }
    }
  }
  const attempts = fc.array(fc.tuple(value, calls), { minLength: 1, maxLength: 6 });
  await fc.assert(fc.asyncProperty(setups, attempts, holds), SETTINGS);

  // The texts are near enough to real addresses to reach every screen that may open.
  expect(Object.keys(screens).filter((name) => !opened.has(name))).toEqual(['admin', 'vault']);
}, 0);

test('a value that is no string opens the fallback, or nothing', async () => {
  async function holds(setup, value, fallback) {
    const { stack } = open(setup);
    const outcome = await outcomeOf(stack.openUrl(value, { fallback }));
    expect([outcome, top(stack).name]).toEqual(fallback ? [true, 'files'] : [false, 'inbox']);
  }
  const value = notText.filter((each) => typeof each !== 'string');
  const fallback = fc.constantFrom(undefined, '/files');
  await fc.assert(fc.asyncProperty(setups, value, fallback, holds), { ...SETTINGS, numRuns: 100 });
});

test('a text of over 8,000 characters is refused before any `parse`', async () => {
  async function holds(setup, joint, filler, excess) {
    const { stack } = open({ ...setup, routes: table });
    const short = `${setup.base ?? ''}/range/1-5`;
    parse.mockClear();
    const long = (short + joint).padEnd(8000 + excess, filler);
    expect([await outcomeOf(stack.openUrl(long)), names(stack)]).toEqual([false, ['inbox']]);
    expect(parse).not.toHaveBeenCalled();

    await outcomeOf(stack.openUrl(short));
    expect([top(stack).name, parse.mock.calls[0]]).toEqual(['range', ['1-5']]);
  }
  const joint = pick('', '?mark=', '?other=', '#');
  const filler = pick('5', ' ', '\t', '/', '/.', '&mark=1-2', '%35', 'é');
  const excess = fc.constantFrom(1, 2, 1000, 1_000_000);
  const property = fc.asyncProperty(setups, joint, filler, excess, holds);
  await fc.assert(property, { ...SETTINGS, numRuns: 100 });
});
