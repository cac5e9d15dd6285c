import { defineScreen, useOpen, useScreen, useStack } from 'stackway';
import { beforeEach, describe, expect, test } from 'vitest';
import { allowConsole, expectConsole } from '../support/console';
import { after, deferred, Form, forms, openApp, pageHistory, seen } from './support';

let user;
beforeEach(() => void (user = 'ada'));

/** The actions of each mount of `Caller`, oldest first. */
let mounts;
beforeEach(() => void (mounts = []));

function Caller() {
  const actions = { ...useStack(), ...useScreen(), open: useOpen() };
  if (mounts.at(-1)?.push !== actions.push) mounts.push(actions);
  return <Form />;
}

const guard = ({ to }) => (to?.name === 'account' && !user ? { name: 'signIn' } : true);

// Development warns once for each action.
beforeEach(() => void allowConsole(/was refused, since the user has signed out/));

// It comes first, before another test has used up that warning.
test('development says why a late call was refused', async () => {
  expectConsole(/`push` was refused.*To show a notice/);
  const page = await openApp({
    plugin: () => pageHistory({ user: () => user }),
    screens: { a: Caller },
  });
  user = null;
  await after(() => page.stack.revalidate());
  await after(() => mounts[0].push('b', { message: 'Signed out' }));
  expect(seen()).toBe('a');
});

const detections = [
  ['a guard', { beforeNavigate: guard }],
  ['an async guard', { beforeNavigate: async (navigation) => guard(navigation) }],
  ['`user`', { plugin: () => pageHistory({ user: () => user }) }],
];

describe.each(detections)('after a sign-out that %s has told of', (_, detection) => {
  /** Ada has seen her account, and is on the public screen `a`. */
  async function openAsAda(screens = {}) {
    const own = { ...forms('account', 'signIn'), a: Caller, ...screens };
    const page = await openApp({ id: 'app', ...detection, screens: own });
    await page.push('account');
    await after(page.stack.back);
    return page;
  }

  async function signOut(stack) {
    user = null;
    await after(() => stack.revalidate());
  }

  const params = { street: 'Elm Row' };

  test.each([
    ['push', ['b', params]],
    ['replace', ['b', params]],
    ['navigate', ['b', params]],
    ['reset', [['a', { name: 'b', params }]]],
    ['open', ['app', 'b', params]],
    ['setParams', [params]],
  ])("the last user's late %s passes nothing on", async (action, args) => {
    const page = await openAsAda();
    await signOut(page.stack);
    const move = await after(() => mounts[0][action](...args));
    expect(await move.outcome).toBe('refused');
    expect([seen(), page.params()]).toEqual(['a', {}]);
    expect(page.stored()).not.toContain('Elm');
  });

  test('nor does a screen that had closed before it', async () => {
    const page = await openAsAda({ a: Form, c: Caller });
    await page.push('c');
    await after(() => mounts[0].close());
    await signOut(page.stack);
    await after(() => mounts[0].push('b', params));
    expect(seen()).toBe('a');
  });

  test('a push that was still waiting to enter is called off', async () => {
    const allowed = deferred();
    const page = await openAsAda({ b: defineScreen(Form, { beforeEnter: () => allowed.promise }) });
    const move = await page.push('b', params);
    await signOut(page.stack);
    await after(() => allowed.resolve());
    expect([seen(), await move.outcome]).toEqual(['a', 'refused']);
    expect(page.stored()).not.toContain('Elm');
  });

  test('a waiting push with no draft in its params goes on', async () => {
    const allowed = deferred();
    const page = await openAsAda({ b: defineScreen(Form, { beforeEnter: () => allowed.promise }) });
    await page.push('b', { id: 'faq' });
    await signOut(page.stack);
    await after(() => allowed.resolve());
    expect(seen()).toBe('a b');
  });

  test.each([
    ['reset', [['b', 'c'], { force: true }], 'b c'],
    ['push', ['b', {}, { transition: 'fade' }], 'a b'],
    ['push', ['b', { id: 'faq' }], 'a b'],
    ['push', ['signIn', { next: '/account' }], 'a signIn'],
  ])('a sign-out button may still call %s with %j', async (action, args, expected) => {
    const page = await openAsAda();
    await signOut(page.stack);
    await after(() => mounts[0][action](...args));
    expect(seen()).toBe(expected);
  });

  test('the component that called revalidate passes nothing on late either', async () => {
    await openAsAda();
    await signOut(mounts[0]);
    await after(() => mounts[0].push('b', params));
    expect(seen()).toBe('a');
  });

  const notice = { message: 'Signed out' };

  test.each([
    ['at once', {}],
    ['after a slow beforeEnter', { beforeEnter: () => new Promise((go) => setTimeout(go, 20)) }],
  ])('a notice that is pushed straight after revalidate enters %s', async (_, options) => {
    const page = await openAsAda({ b: defineScreen(Form, options) });
    user = null;
    await after(() => [mounts[0].revalidate(), mounts[0].push('b', notice)]);
    expect([seen(), page.params()]).toEqual(['a b', notice]);
  });

  test('the screen passes params again once it has mounted afresh', async () => {
    const page = await openAsAda();
    await signOut(page.stack);
    await after(() => mounts.at(-1).push('b', params));
    expect(page.params()).toEqual(params);
  });
});

test('a notice that has entered straight before revalidate stays too', async () => {
  const page = await openApp({ plugin: () => pageHistory({ user: () => user }) });
  user = null;
  await after(() => [page.stack.push('b', { message: 'Signed out' }), page.stack.revalidate()]);
  expect(seen()).toBe('a b');
});

test.each([
  ['at once', () => user],
  ['by promise', async () => user],
])('Forward brings no draft back when it is what finds a new `user`, named %s', async (_, name) => {
  const page = await openApp({ plugin: () => pageHistory({ user: name }) });
  await page.push('b', { street: 'Elm Row' });
  await page.back();
  user = 'bob';
  await page.forward();
  expect([seen(), page.params()]).toEqual(['a', {}]);
});
