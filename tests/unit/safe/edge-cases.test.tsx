import { screen } from '@testing-library/react';
import { beforeEach, expect, test } from 'vitest';
import { after, ask, fill, forms, openApp, probes, seen, storingPlugins, write } from './support';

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
  expect(page.stored()).not.toContain('582039');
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
