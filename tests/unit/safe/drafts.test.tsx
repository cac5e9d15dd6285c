// What the safe defaults must not cost the user. The 0.1 releases pass every test here.

import { describe, expect, test } from 'vitest';
import { after, ask, asksBeforeUnload, click, forms, openApp, pageHistory } from './support';
import { persisted, pressEscape, pressHeaderBack, probes, seen } from './support';
import { storingPlugins, Wizard, write } from './support';

describe.each(storingPlugins)('under %s', (_, plugin) => {
  test("a half-filled dialog, a step's params and a Date survive a reload, with no prompt", async () => {
    const params = { email: 'ada@example.com', due: new Date('2030-01-02T03:04:05Z') };
    const page = await openApp({ plugin });
    await page.push('b', params);
    await page.push('dialog');
    await write('dialog', 'Draft');
    expect(asksBeforeUnload()).toBe(false);
    await page.reload();
    expect(seen()).toBe('a b dialog=Draft');
    expect(page.stack.getState().entries[1].params).toEqual(params);
  });

  test("a guest's draft survives signing in", async () => {
    let user = null;
    const page = await openApp({
      plugin,
      screens: forms('account', 'signIn'),
      beforeNavigate({ to }) {
        if (to?.name === 'account' && !user) return { name: 'signIn' };
        if (to?.name === 'signIn' && user) return { name: 'account' };
      },
    });
    await write('a', 'Draft');
    await page.push('account');
    await page.reload();
    user = 'ada';
    await after(() => page.stack.revalidate());
    await page.reload();
    expect(seen()).toBe('a=Draft account');
  });

  test("a guest's draft survives signing in where user is set", async () => {
    let user = null;
    const page = await openApp({ plugin: () => plugin({ user: () => user }) });
    await write('a', 'Draft');
    user = 'ada';
    await after(() => page.stack.revalidate());
    await page.reload();
    expect(seen()).toBe('a=Draft');
  });

  test('a revalidate() that refuses nothing loses no draft', async () => {
    const page = await openApp({ plugin, beforeNavigate: ({ to }) => to?.name !== 'd' });
    await page.push('d');
    await page.push('host', { note: 'Hello' });
    await write('one', 'Draft');
    await after(() => page.stack.revalidate());
    await page.reload();
    expect(seen()).toBe('a host one=Draft');
  });
});

test("an awaited dialog's draft is there after a reload and its next push", async () => {
  const page = await openApp();
  await ask(probes.a.stack, 'dialog');
  await write('dialog', 'Draft');
  await page.reload();
  await after(() => probes.a.stack.navigate('dialog'));
  expect(seen()).toBe('a dialog=Draft');
});

test.each([
  ["the browser's Back", 'b', (page) => page.back()],
  ["the header's Back", 'b', pressHeaderBack],
  ['Escape', 'dialog', pressEscape],
  ["the app's own Back button", 'b', () => click(() => probes.b.stack.pop())],
])('Forward brings a draft back after %s, time and again', async (_, name, leave) => {
  const page = await openApp();
  await page.push(name, { item: 'lamp' });
  await write(name, 'Draft');
  for (const between of [() => {}, page.reload]) {
    await leave(page);
    expect(seen()).toBe('a');
    await between();
    await page.forward();
    expect([seen(), page.params()]).toEqual([`a ${name}=Draft`, { item: 'lamp' }]);
  }
});

test('persist resumes a form whose provider unmounted', async () => {
  const page = await openApp({ plugin: persisted });
  await page.push('b');
  await write('b', 'Draft');
  await page.unmount();
  await page.mount();
  expect(seen()).toBe('a b=Draft');
});

test('persist resumes a form in a screen that the user went back from', async () => {
  const page = await openApp({ screens: { host: <Wizard plugins={[persisted()]} /> } });
  await page.push('host');
  await write('one', 'Draft');
  await page.back();
  await page.push('host');
  expect(seen()).toBe('a host one=Draft');
});

test.each([
  ['an empty state', () => ({ idx: 1 })],
  ['a copy of the state', () => history.state],
])("Back from a router's other page, with %s, restores the wizard", async (_, state) => {
  const page = await openApp({ plugin: () => pageHistory({ mode: 'state' }) });
  await page.push('b');
  await write('b', 'Draft');
  await after(() => history.pushState(state(), '', '/terms'));
  await page.unmount();
  await page.back();
  await page.mount();
  expect(seen()).toBe('a b=Draft');
});

test('/message?id=7 opens with no routes', async () => {
  const page = await openApp({ url: '/message?id=7', screens: forms('message') });
  expect([seen(), page.params(), page.browser.url]).toEqual([
    'message',
    { id: 7 },
    '/message?id=7',
  ]);
});
