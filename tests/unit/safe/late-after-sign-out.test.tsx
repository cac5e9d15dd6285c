import { defineScreen, useOpen, useScreen, useStack } from 'stackway';
import { beforeEach, describe, expect, test } from 'vitest';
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

const detections = [
  ['a guard', { beforeNavigate: guard }],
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

  test('the component that called revalidate may pass any params', async () => {
    const page = await openAsAda();
    await signOut(mounts[0]);
    await after(() => mounts[0].push('b', { notice: 'Signed out' }));
    expect(page.params()).toEqual({ notice: 'Signed out' });
  });

  test('the screen passes params again once it has mounted afresh', async () => {
    const page = await openAsAda();
    await signOut(page.stack);
    await after(() => mounts.at(-1).push('b', params));
    expect(page.params()).toEqual(params);
  });
});
