// @vitest-environment node
import { createStack, defineScreen } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { describe, expect, test, vi } from 'vitest';
import { Blank, names, open, stackError } from './support';

const refusing = (...issues) => ({ '~standard': { validate: () => ({ issues }) } });

test('an error lists each fault of a schema, with its field where it has one', () => {
  const validate = refusing(
    { message: 'too late' },
    { message: 'no number', path: ['rows', 0, { key: 'id' }] },
  );
  const stack = open({ screens: { b: defineScreen(Blank, { validate }) } });
  expect(() => stack.push('b')).toThrow(
    'Stackway: Bad params for "b" (too late; rows.0.id: no number). Match its schema.',
  );
});

test('an unknown transition is told the known ones', () => {
  expect(() => open({ transitions: { flip: {} }, transition: 'spin' })).toThrow(
    'use one of: slide, fade, scale, none, flip.',
  );
});

test('a stack with no screens knows no name', () => {
  expect(() => createStack().push('a')).toThrow(stackError('unknown-screen', /one of: \.$/));
});

test('a screen that the map leaves undefined is unknown', () => {
  const stack = open({ screens: { b: undefined } });
  expect(() => stack.push('b')).toThrow(stackError('unknown-screen', /"b"/));
});

test('a null among the first entries is an unknown screen', () => {
  expect(() => open({ initial: ['a', null] })).toThrow(stackError('unknown-screen', /"null"/));
});

test('params may not be an array', () => {
  expect(() => open().push('b', [1])).toThrow(stackError('invalid-params', /an object/));
});

test.each([Infinity, NaN])('a duration of %s is a mistake', (duration) => {
  expect(() => open().push('b', {}, { duration })).toThrow(stackError('invalid-option', /durat/));
});

test('a duration of 0 is none', () => {
  const stack = open();
  stack.push('b', {}, { duration: 0 });
  expect(stack.getState().duration).toBe(0);
});

describe('a plugin with no `connect`', () => {
  test.each([{}, undefined])('%s is a mistake', (plugin) => {
    expect(() => open({ plugins: [plugin] })).toThrow(stackError('invalid-option', /`connect`/));
  });

  test('is not explained in production', () => {
    vi.stubEnv('NODE_ENV', 'production');
    expect(() => open({ plugins: [{}] })).toThrow(TypeError);
  });
});

describe('a stored screen that the app no longer has', () => {
  async function warningsOf(name) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (let visits = 0; visits < 2; visits++) {
      const plugins = [memoryHistory({ routes: { a: '/' } })];
      await open({ screens: { [name]: Blank }, plugins }).push(name).finished;
      expect(names(open({ plugins }))).toBe('a');
    }
    return warn.mock.calls.flat();
  }

  test('is warned of once, however often it is met', async () => {
    expect(await warningsOf('drafts')).toEqual([
      expect.stringMatching(/^Stackway: .*left out.*"drafts"/),
    ]);
  });

  test('is left out in silence in production', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    expect(await warningsOf('outbox')).toEqual([]);
  });
});
