import { screen } from '@testing-library/react';
import { beforeEach, expect, test } from 'vitest';
import { after, ask, fill, forms, openApp, pageHistory } from './support';
import { probes, seen, storingPlugins, Wizard, write } from './support';

let user;
beforeEach(() => void (user = 'ada'));
function guard({ to }) {
  if (to?.name === 'account' && !user) return { name: 'signIn' };
  if (to?.name === 'signIn' && user) return { name: 'account' };
}
const openGuarded = (props = {}) =>
  openApp({
    beforeNavigate: guard,
    ...props,
    screens: { ...forms('account', 'signIn'), ...props.screens },
  });
async function become(name, page) {
  user = name;
  await after(() => page.stack.revalidate());
}

test("a guest's draft survives signing in from a form that the guest opened", async () => {
  user = null;
  const page = await openGuarded();
  await write('a', 'Draft');
  await page.push('signIn');
  await become('ada', page);
  expect(seen()).toBe('a=Draft account');
});

test('a sign-out counts after a guard has sent a signed-in user on from the sign-in form', async () => {
  const page = await openGuarded();
  await page.push('signIn');
  await write('a', 'Private');
  await become(null, page);
  expect(seen()).toBe('a signIn');
});

test('a private screen with params that was closed before a reload counts', async () => {
  const page = await openGuarded();
  await page.push('account', { section: 'billing' });
  await page.back();
  await write('a', 'Private');
  await page.reload();
  await become(null, page);
  expect(seen()).toBe('a');
});

test('a private screen from before a link was loaded counts', async () => {
  const page = await openGuarded();
  await page.push('account');
  await page.back();
  await write('a', 'Private');
  await page.visit('/b');
  await become(null, page);
  await page.back();
  expect(seen()).toBe('a');
});

test.each(storingPlugins)(
  'under %s, an initial with params does not open the stack of one with none',
  async (_, plugin) => {
    const page = await openApp({ plugin });
    await write('a', 'For nobody');
    await page.reload({ initial: { name: 'a', params: { customer: 'B' } } });
    expect([seen(), page.params()]).toEqual(['a', { customer: 'B' }]);
    await page.reload({ initial: 'a' });
    expect(seen()).toBe('a=For nobody');
  },
);

test.each(storingPlugins)(
  'under %s, an initial with params does not open the stack of another first screen',
  async (_, plugin) => {
    const page = await openApp({ plugin });
    await write('a', 'New customer');
    await page.reload({ initial: { name: 'b', params: { customer: 'B' } } });
    expect([seen(), page.params()]).toEqual(['b', { customer: 'B' }]);
  },
);

test('an awaited dialog that called setParams resumes its draft', async () => {
  const page = await openApp();
  await ask(probes.a.stack, 'dialog', { step: 1 });
  await write('dialog', 'Draft');
  await after(() => probes.dialog.setParams({ step: 2 }));
  await page.reload();
  await ask(probes.a.stack, 'dialog', { step: 1 });
  expect(seen()).toBe('a dialog=Draft');
});

test('a one-time code that is passed on as a number is not stored', async () => {
  const page = await openApp({
    screens: { a: <input aria-label="Code" autoComplete="one-time-code" /> },
  });
  await fill(screen.getByLabelText('Code'), '582039');
  await page.push('b', { code: 582039 });
  expect(page.stored()).not.toMatch(/\b582039\b/);
});

test('after a sign-out, Forward opens an address afresh', async () => {
  const page = await openGuarded();
  await page.push('account');
  await page.back();
  await page.push('b', { id: 7 });
  await write('b', 'Private');
  await page.back();
  await become(null, page);
  await page.forward();
  expect([seen(), page.params()]).toEqual(['a b', { id: 7 }]);
});

test('with a `user` that answers by promise, the sign-in form stays at a sign-out', async () => {
  const page = await openGuarded({
    plugin: () => pageHistory({ user: async () => user }),
    beforeNavigate: ({ to, href }) => guard({ to }) && { name: 'signIn', params: { next: href } },
  });
  await page.push('account');
  await become(null, page);
  expect(seen()).toBe('a signIn');
});

test('a private screen counts for a sign-out, though a guard once redirected to it', async () => {
  const page = await openGuarded({
    beforeNavigate: ({ to }) => (to?.name === 'b' ? { name: 'account' } : guard({ to })),
  });
  await write('a', 'Private');
  await page.push('b');
  await become(null, page);
  expect(seen()).toBe('a signIn');
});

test("a guest's draft survives registering", async () => {
  user = null;
  const page = await openGuarded({
    screens: forms('register'),
    beforeNavigate: ({ to }) => to?.name !== 'register' || !user,
  });
  await write('a', 'Basket');
  await page.push('register');
  await become('ada', page);
  expect(seen()).toBe('a=Basket');
});

test("a nested stack does not keep the last user's initial params", async () => {
  const one = ({ email }) => <p role="note">{email}</p>;
  const a = () => <Wizard screens={{ one }} initial={{ name: 'one', params: { email: user } }} />;
  const page = await openApp({ plugin: () => pageHistory({ user: () => user }), screens: { a } });
  await become('bob', page);
  expect(screen.getByRole('note')).toHaveTextContent('bob');
});

test('a sign-out holds after the app has cleared its storages', async () => {
  const page = await openGuarded();
  await page.push('account');
  await page.back();
  await page.push('b');
  await write('b', 'Private');
  await page.back();
  await become(null, page);
  [localStorage, sessionStorage].forEach((storage) => storage.clear());
  await page.forward();
  expect(seen()).toBe('a b');
});

test("the record of what guards allowed holds no screen's text", async () => {
  const page = await openGuarded();
  await page.push('b', { diagnosis: 'Private' });
  expect(sessionStorage['stackway:guards']).toContain('diagnosis');
  expect(sessionStorage['stackway:guards']).not.toContain('Private');
});

test('a step that replaced an awaited dialog resumes its draft', async () => {
  const page = await openApp();
  async function openStep() {
    await ask(probes.a.stack, 'dialog');
    await after(() => probes.dialog.stack.replace('b'));
  }
  await openStep();
  await write('b', 'Draft');
  await page.reload();
  await openStep();
  expect(seen()).toBe('a b=Draft');
});
