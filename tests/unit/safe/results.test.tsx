import { defineScreen } from 'stackway';
import { describe, expect, test } from 'vitest';
import { after, ask, click, Form, openApp, pressEscape, probes, seen } from './support';
import { storingPlugins, watch, write } from './support';

/** An app whose first screen awaits a half-filled dialog. */
async function openAsking(props = {}) {
  const page = await openApp(props);
  await ask(probes.a.stack, 'dialog', { id: 1 });
  await write('dialog', 'Draft');
  return page;
}

describe.each(storingPlugins)('after a reload under %s', (_, plugin) => {
  test('an awaited dialog is shut, with the entries above it', async () => {
    const page = await openAsking({ plugin });
    await write('a', 'Hello');
    await page.push('b');
    await page.reload();
    expect(seen()).toBe('a=Hello');
  });

  test("the next push resumes an awaited dialog's draft, once, and gets its result", async () => {
    const page = await openAsking({ plugin });
    await page.reload();
    await page.reload();
    expect(seen()).toBe('a');
    const answer = await ask(probes.a.stack, 'dialog', { id: 1 });
    expect(seen()).toBe('a dialog=Draft');
    await click(() => probes.dialog.close('yes'));
    expect(answer.value).toBe('yes');
    await page.reload();
    await ask(probes.a.stack, 'dialog', { id: 1 });
    expect(seen()).toBe('a dialog');
  });
});

test('other params, another screen and another opener resume no draft', async () => {
  const page = await openAsking();
  await page.reload();
  await ask(probes.a.stack, 'dialog', { id: 2 });
  expect(seen()).toBe('a dialog');
  await pressEscape();
  await page.push('b', { id: 1 });
  await ask(probes.b.stack, 'dialog', { id: 1 });
  expect(seen()).toBe('a b dialog');
});

test('each step of an awaited dialog resumes its draft', async () => {
  const page = await openAsking();
  await after(() => probes.dialog.stack.push('b'));
  await write('b', 'Step');
  await page.reload();
  await ask(probes.a.stack, 'dialog', { id: 1 });
  await after(() => probes.dialog.stack.push('b'));
  expect(seen()).toBe('a dialog=Draft b=Step');
});

test('a dialog that a screen in a tab awaits is shut, and resumes', async () => {
  const page = await openApp({ initial: 'tabs' });
  await ask(probes.inbox.stack, 'dialog');
  await write('dialog', 'Draft');
  await page.reload();
  expect(seen()).toBe('tabs inbox');
  await ask(probes.inbox.stack, 'dialog');
  expect(seen()).toBe('tabs inbox dialog=Draft');
});

test('Forward does not bring back an awaited dialog', async () => {
  const page = await openAsking();
  await page.back();
  await page.forward();
  expect(seen()).toBe('a');
});

test('the mark passes to the screen that replaces an awaited one', async () => {
  const page = await openAsking();
  await after(() => probes.dialog.stack.replace('b'));
  expect(seen()).toBe('a b');
  await page.reload();
  expect(seen()).toBe('a');
});

test('an awaited page reloads only if it has an address of its own', async () => {
  const page = await openApp();
  await ask(probes.a.stack, 'b', { id: 7 });
  await ask(probes.b.stack, 'c', { note: 'private' });
  await page.reload();
  expect([seen(), page.params()]).toEqual(['a b', { id: 7 }]);
});

test.each([
  ['then', (result) => result.then(() => {})],
  ['Promise.all', (result) => Promise.all([result])],
  ['an async function that returns it', async (result) => result],
])('%s counts as awaiting, even some time after the push', async (_, use) => {
  const page = await openApp();
  const move = await page.push('dialog');
  await after(() => void use(move.result));
  await page.reload();
  expect(seen()).toBe('a');
});

test('a result that is read and not awaited still lets the dialog reload', async () => {
  const page = await openApp();
  await after(() => ({ ...page.stack.push('dialog') }));
  await page.reload();
  expect(seen()).toBe('a dialog');
});

test('with restore: true, an awaited dialog still returns by reload and Forward', async () => {
  const dialog = defineScreen(Form, { modal: true, restore: true });
  const page = await openAsking({ screens: { dialog } });
  await page.back();
  await page.forward();
  expect(seen()).toBe('a dialog=Draft');
  await page.reload();
  expect(seen()).toBe('a dialog=Draft');
});

test.each([
  ['a screen', { dialog: defineScreen(Form, { modal: true, restore: false }) }, {}],
  ['a call', {}, { restore: false }],
])('restore: false on %s keeps a dialog shut, and stores no draft', async (_, screens, options) => {
  const page = await openApp({ screens });
  await page.push('dialog', {}, options);
  await write('dialog', 'Private');
  expect(page.stored()).not.toContain('Private');
  await page.back();
  await page.forward();
  expect(seen()).toBe('a');
  await page.push('dialog', {}, options);
  await page.reload();
  expect(seen()).toBe('a');
});

test.each(['push', 'navigate'])(
  'of two calls of %s that share a push, only the latest gets the result',
  async (action) => {
    await openApp();
    const call = () => watch(probes.a.stack[action]('dialog').result);
    const [first, second] = await after(() => [call(), call()]);
    expect([seen(), first.value, second.value]).toEqual(['a dialog', undefined, 'pending']);
    await click(() => probes.dialog.close('yes'));
    expect([first.value, second.value]).toEqual([undefined, 'yes']);
  },
);

test('restore: false keeps a page shut, though it has an address', async () => {
  const page = await openApp({ screens: { b: defineScreen(Form, { restore: false }) } });
  await page.push('b', { id: 7 });
  await page.reload();
  expect([seen(), page.browser.url]).toEqual(['a', '/']);
});
