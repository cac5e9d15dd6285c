// The one test of an inner module: the step is pure so that its table needs no browser.
import { describe, expect, test } from 'vitest';
import { save } from '../../../src/history/stored/stack-text';
import { start, step } from '../../../src/history/sync/machine';
import { createAddresses } from '../../../src/history/url/addresses';

/** A stack of screens named by letters, whose keys are their places in the alphabet. */
const stackOf = (letters) =>
  [...letters].map((name) => ({
    key: parseInt(name, 36) - 9,
    name,
    params: {},
    options: {},
    stacks: [],
  }));

/** The browser entry that shows such a stack, where each push made an entry. */
function entryOf(letters, changes = {}) {
  const pushed = stackOf(letters).slice(1);
  return {
    owner: 7,
    at: pushed.length,
    boundary: 0,
    steps: pushed.map(({ key }) => key),
    backTo: pushed.map((_, at) => at),
    address: `/${letters.at(-1)}`,
    stack: save(stackOf(letters)),
    ...changes,
  };
}

const [a, ab, abc] = ['a', 'ab', 'abc'].map((letters) => entryOf(letters));
const strangers = entryOf('a', { owner: 8 });
const link = [{ name: 'a' }, { name: 'b' }];

const on = (name, entry, changes = {}) => ({
  name,
  matched: entry,
  current: entry,
  seenAt: entry.at,
  oldest: 0,
  ...changes,
});
const inStep = (entry, changes = {}) => on('inStep', entry, changes);
const travelling = (from, to) => on('travelling', from, { to: to.at });
const waiting = (from, to) => on('waiting', to, { matched: from });
const foreign = (matched) => ({ name: 'foreign', matched, oldest: 0 });

/** A look that finds `letters` on the stack and `found` in the browser. */
const look = (letters, found, changes = {}) => ({
  type: 'looked',
  snapshot: stackOf(letters),
  found,
  url: '/',
  reach: 50,
  allowance: 40,
  ...changes,
});
const moved = (letters, found, changes = {}) =>
  look(letters, found, { change: 'page', ...changes });

const show = { type: 'show' };
const wait = { type: 'wait' };
const abandon = { type: 'abandon' };
const go = (distance) => ({ type: 'go', distance });
const back = (keep) => ({ type: 'back', keep });
const push = (entry) => ({ type: 'write', entry, push: true, url: entry.address });
const replace = (entry, url = undefined) => ({ type: 'write', entry, push: false, url });

const stale = { ...ab, stack: 'before a screen state changed' };
const pastBoundary = entryOf('ax', { at: 3, boundary: 2 });
const hash = { mode: 'hash' };

// What happens, the state, the event, the next state, its commands, and the plugin's options.
// prettier-ignore
const table = {
  'in step': [
    ['nothing has changed', inStep(ab), look('ab', ab), inStep(ab), [show]],
    ['a push', inStep(a), look('ab', a), inStep(a), [push(ab)]],
    ['two pushes, one at a time', inStep(a), look('abc', a), inStep(a), [push(ab)]],
    ['two pushes, with one call left', inStep(a), look('abc', a, { allowance: 1.5 }), inStep(a), [push({ ...abc, at: 1, backTo: [0, 0] })]],
    ['a push, with no call left', inStep(a), look('ab', a, { allowance: 0.9 }), inStep(a), [wait]],
    ['a push that Back is not to handle', inStep(a), look('ab', a), inStep(a), [replace({ ...a, address: '/b', stack: ab.stack }, '/b')], { handleBack: false }],
    ['a replace', inStep(ab), look('ac', ab), inStep(ab), [replace(entryOf('ac'), '/c')]],
    ['new screen state', inStep(stale), look('ab', stale, { allowance: 20 }), inStep(stale), [replace(ab)]],
    ['new screen state, near the limit', inStep(stale), look('ab', stale, { allowance: 19 }), inStep(stale), [wait]],
    ['new screen state and a push, near the limit', inStep(stale), look('abc', stale, { allowance: 1 }), inStep(stale), [replace(ab)]],
    ['a write has taken', inStep(a, { link }), { type: 'written', entry: ab }, inStep(ab, { link: undefined }), []],
    ['two pops', inStep(abc), look('a', abc), travelling(abc, a), [go(-2)]],
    ['a pop, with one call left', inStep(ab), look('a', ab, { allowance: 1 }), travelling(ab, a), [go(-1)]],
    ['a pop, with no call left', inStep(ab), look('a', ab, { allowance: 0 }), inStep(ab), [wait]],
    ['pops past what the browser has kept', inStep(abc), look('a', abc, { reach: 1 }), { ...travelling(abc, ab), oldest: 1 }, [go(-1)]],
    ['a pop, when stuck', inStep(ab, { isStuck: true }), look('a', ab), inStep(ab, { isStuck: true }), [replace({ ...a, at: 1 }, '/a')]],
    ['all agrees, when stuck', inStep(ab, { isStuck: true }), look('ab', ab), inStep(ab, { isStuck: false }), [show]],
    ['a timer with no traversal', inStep(ab), { type: 'gaveUp', isStuck: true }, inStep(ab, { isStuck: undefined }), []],
    ['Back', inStep(abc), moved('abc', ab), waiting(abc, ab), [back(1)]],
    ['Back twice', inStep(abc), moved('abc', a), waiting(abc, a), [back(0)]],
    ['Back from an entry of two steps', inStep({ ...abc, at: 1 }), moved('abc', a), waiting({ ...abc, at: 1 }, a), [back(1)]],
    ['Back to an entry older than was known', inStep(ab, { oldest: 1 }), moved('ab', a), waiting(ab, a), [back(0)]],
    ['Forward', inStep(ab), moved('ab', abc), waiting(ab, abc), [{ type: 'forward', stack: abc.stack }]],
    ['Forward to what was built on other entries', inStep(entryOf('ax')), moved('ax', abc), waiting(entryOf('ax'), abc), [{ type: 'forward', stack: undefined }]],
    ['a router pushes a copy of the state', inStep(ab), moved('ab', ab), { name: 'inStep', seenAt: 1 }, [replace({ ...ab, at: 2, boundary: 2, backTo: [2] })]],
    ['an anchor', inStep(ab), look('ab', undefined, { change: 'fragment', url: '/b#/c' }), { name: 'inStep' }, [replace({ ...ab, at: 2 })]],
    ['an anchor, in hash mode', inStep(ab), look('ab', undefined, { change: 'fragment', url: '/#top' }), { name: 'inStep' }, [replace({ ...ab, at: 2 })], hash],
    ['a typed hash', inStep(a), look('a', undefined, { change: 'fragment', url: '/#/b' }), { name: 'inStep', current: { at: 1 } }, [{ type: 'pushLink' }], hash],
    ['a typed hash is pushed', inStep({ ...a, at: 1 }), { type: 'linked', link }, { name: 'waiting', link, current: { at: 1, steps: [0], backTo: [0] } }, []],
    ['another page', inStep(ab), moved('ab', undefined), foreign(ab), [{ type: 'open', entry: undefined }]],
    ["an earlier load's entry", inStep(ab), look('ab', strangers, { change: 'entry' }), foreign(ab), [{ type: 'open', entry: strangers }]],
    ['another query', inStep(ab), look('ab', undefined, { change: 'entry' }), foreign(ab), []],
    ['another entry, in hash mode', inStep(ab), look('ab', undefined, { change: 'entry' }), foreign(ab), [{ type: 'open' }], hash],
    ['another page, in state mode', inStep(ab), moved('ab', undefined), foreign(ab), [], { mode: 'state' }],
    ['a router wipes the state', inStep(ab), look('ab', undefined), { name: 'inStep' }, [replace(ab)]],
    ['a stack with the same key writes', inStep(ab), look('ab', strangers), foreign(ab), [{ type: 'warn' }]],
    ["another stack's state, on an entry just taken over", inStep(ab, { seenAt: undefined }), look('ab', strangers), { name: 'inStep' }, [replace(ab)]],
    ['a push, in state mode', inStep({ ...a, address: '' }), look('ab', a), { name: 'inStep' }, [{ type: 'write', entry: { ...ab, address: '' }, url: undefined }], { mode: 'state' }],
  ],
  travelling: [
    ['it returns from a refused Back', { ...waiting(ab, a), name: 'travelling', to: 1 }, moved('ab', ab), inStep(ab), [show]],
    ['nothing yet, whatever the stack does', travelling(ab, a), look('ax', ab), travelling(ab, a), []],
    ['it arrives', travelling(ab, a), moved('a', a), inStep(a), [show]],
    ['it arrives after another pop', travelling(abc, ab), moved('a', ab), { name: 'travelling', current: ab, to: 0 }, [go(-1)]],
    ['the user goes elsewhere', travelling(abc, ab), moved('ab', a), waiting(abc, a), [back(0)]],
    ['a router goes elsewhere', travelling(ab, a), moved('a', undefined), foreign(ab), [{ type: 'open' }]],
    ['a stack with the same key writes', travelling(ab, a), look('a', strangers), travelling(ab, a), []],
    ['its time is up', travelling(ab, a), { type: 'gaveUp', isStuck: true }, inStep(ab, { isStuck: true }), []],
    ['the loop disconnects', travelling(ab, a), { type: 'gaveUp' }, inStep(ab, { isStuck: undefined }), []],
  ],
  'waiting on a guard': [
    ['no answer yet', waiting(ab, a), look('ab', a, { isPending: true }), waiting(ab, a), []],
    ['Back is allowed', waiting(ab, a), look('a', a), inStep(a), [show]],
    ['Back is refused', waiting(ab, a), look('ab', a), { name: 'travelling', matched: ab, to: 1 }, [go(1)]],
    ['Forward is allowed', waiting(a, ab), look('ab', ab), inStep(ab), [show]],
    ['Forward is refused', waiting(a, ab), look('a', ab), { name: 'travelling', matched: a, to: 0 }, [go(-1)]],
    ["Forward past someone else's entry is refused", waiting(a, pastBoundary), look('a', pastBoundary), { matched: pastBoundary }, [go(-3)]],
    ["Back from someone else's entry is refused", waiting(pastBoundary, a), look('ax', a), { matched: pastBoundary }, [go(3)]],
    ['a stack with the same key has written', waiting(ab, a), look('ab', strangers), { name: 'foreign', matched: ab }, [{ type: 'warn' }]],
    ['a link is redirected, in state mode', start({ specs: link }, 7), look('c', undefined), { name: 'inStep' }, [{ type: 'write', url: undefined }], { mode: 'state' }],
    ['an empty stack opens, as typed', start({ specs: [] }, 7), look('', undefined), { name: 'inStep' }, [{ type: 'write', url: undefined }]],
    ['a link is refused, and leaves the stack empty', start({ specs: link }, 7), look('', undefined), { name: 'inStep' }, [{ type: 'write', url: '/' }]],
    ['Back again', waiting(abc, ab), moved('abc', a, { isPending: true }), waiting(abc, a), [abandon, back(0)]],
    ['another page', waiting(ab, a), moved('ab', undefined), foreign(ab), [abandon, { type: 'open' }]],
    ['a link opens, in one entry and as typed', start({ specs: link }, 7), look('ab', undefined), { name: 'inStep' }, [replace({ ...ab, at: 0 })]],
    ['a link is redirected', start({ specs: link }, 7), look('c', undefined), { name: 'inStep' }, [replace(entryOf('c'), '/c')]],
    ['a link opens, and a push follows', start({ specs: link }, 7), look('abc', undefined), { current: { steps: [2] } }, [replace({ ...ab, at: 0 })]],
    ['a reload opens', start({ specs: link, entry: ab }, 9), look('ab', ab), inStep(ab, { link: undefined }), [show]],
    ['the loop disconnects', waiting(ab, a), { type: 'gaveUp' }, waiting(ab, a), []],
  ],
  'on a foreign entry': [
    ['the stack has no news', foreign(ab), look('ab', undefined), foreign(ab), []],
    ['an anchor', foreign(ab), look('ab', undefined, { change: 'fragment' }), foreign(ab), []],
    ["another stack's state is there", foreign(ab), look('ab', strangers), foreign(ab), []],
    ['a pop takes the entry over', foreign(ab), look('a', undefined), { name: 'inStep' }, [replace({ ...a, at: 2, boundary: 2 }, '/a')]],
    ["Back to the stack's entry", foreign(ab), moved('ab', ab), waiting(ab, ab), [back(1)]],
  ],
};

function freeze(value) {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

describe.each(Object.entries(table))('%s', (_, rows) => {
  test.each(rows)('%s', (_, state, event, next, commands, options = {}) => {
    const settings = { ...options, addresses: createAddresses(options) };
    const [actual, ...given] = step(freeze(state), freeze(event), settings);
    // Read so, a field that is absent is the same as one that is `undefined`.
    const read = (source, like) =>
      Object.fromEntries(Object.keys(like).map((key) => [key, source[key]]));

    expect(read(actual, next)).toMatchObject(next);
    expect(given.map((command, at) => read(command, commands[at] ?? command))).toEqual(commands);
  });
});
