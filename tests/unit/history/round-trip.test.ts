import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { open, top, readLoosely } from './support';

const SETTINGS = { seed: 4, numRuns: 200 };

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'~./%+ ?#&="\\[]', '\ud800', '\udc00', '\n', '1') }),
  fc.constantFrom('a/b', 'a+b c', '%25', '😀', '007', '1234567890123456789', '0', 'false', 'null'),
  fc.constantFrom('', '.', '..', '%2e', '~', '~null', '~Date', '__proto__', 'constructor'),
  fc.json({ maxDepth: 1 }),
);
const number = fc.oneof(fc.integer(), fc.double());
const date = fc.date({ noInvalidDate: true });
const orNull = (values) => fc.option(values);

const { anything } = fc.letrec((tie) => ({
  anything: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, number, date, fc.boolean(), fc.constant(null), fc.bigInt()),
    fc.array(tie('anything'), { maxLength: 3 }),
    fc.dictionary(text, tie('anything'), { maxKeys: 3, noNullPrototype: true }),
    fc.array(text, { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(number, tie('anything')), { maxLength: 2 }).map((pairs) => new Map(pairs)),
  ),
}));

/** Pushes, lets a real URL parser have the address, and opens that with nothing stored. */
function throughUrl(route, params) {
  const options = { routes: { files: route } };
  const { history, stack } = open(options);
  stack.push('files', params);
  const { href } = new URL(history.url, 'https://mail.example');
  return top(open({ ...options, url: href }).stack);
}

function survives(route, arbitrary) {
  const holds = (params) => {
    const { name, params: found } = throughUrl(route, params);
    expect([name, found]).toEqual(['files', params]);
  };
  fc.assert(fc.property(arbitrary, holds), SETTINGS);
}

test('any id survives a /<name> address', () => {
  survives(true, fc.record({ id: fc.oneof(text, number, fc.bigInt(), fc.constant(null)) }));
});

test('any value survives as a param whose schema takes any', () => {
  survives({ params: { value: z.unknown() } }, fc.record({ value: anything }));
});

test.each([
  ['String', String, text],
  ['Number', Number, number],
  ['Boolean', Boolean, fc.boolean()],
  ['Date', Date, date],
])('any %s survives a segment, a rest, a query and a list', (_, type, value) => {
  const list = fc.array(value, { maxLength: 3 });
  survives(
    { path: '/f/:a/:b/*c', params: { a: type, b: [type], c: [type], d: type, e: [type] } },
    fc.record({ a: value, b: list, c: list, d: orNull(value), e: orNull(fc.array(orNull(value))) }),
  );
});

test('any text survives a rest segment and optional segments', () => {
  survives('/f/*rest', fc.record({ rest: text }));
  survives('/f/:a?/:b?', fc.record({ a: orNull(text), b: orNull(text) }, { requiredKeys: [] }));
});

test('whatever a schema accepts survives', () => {
  const schema = z.union([z.string(), z.number(), z.array(z.boolean())]);
  const value = fc.oneof(text, fc.integer(), fc.array(fc.boolean()));
  survives({ path: '/f/:a', params: { a: schema, b: schema } }, fc.record({ a: value, b: value }));
});

test('any params survive a reload', () => {
  const holds = (value) => {
    const { history, stack, reload } = open({ mode: 'state' });
    stack.push('files', { value });
    expect(history.length).toBe(2);
    expect(top(reload()).params).toEqual({ value });
  };
  fc.assert(fc.property(anything, holds), SETTINGS);
});

test('__proto__ and constructor are keys like any other', () => {
  const params = JSON.parse('{"__proto__":"a","constructor":"b"}');
  expect(Object.entries(readLoosely('/files?__proto__=a&constructor=b'))).toEqual(
    Object.entries(params),
  );
});
