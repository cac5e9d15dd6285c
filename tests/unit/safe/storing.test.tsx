import { fireEvent, screen } from '@testing-library/react';
import { useState } from 'react';
import { useScreenState } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { allowConsole } from '../support/console';
import { after, asksBeforeUnload, fill, Form, openApp, pageHistory, persisted } from './support';
import { probes, seen, storingPlugins, Wizard, write } from './support';

/** What the mounted `Fields` holds, and its setter. */
let fields, setFields;

function Fields({ attributes = {}, format = (text) => text }) {
  [fields, setFields] = useScreenState('fields', { name: '', secret: '', file: null });
  const onChange = ({ target }) => setFields({ ...fields, secret: format(target.value) });
  return (
    <Form>
      <input aria-label="Secret" {...attributes} value={fields.secret} onChange={onChange} />
    </Form>
  );
}

/** A password field whose text is in no screen state. */
function Password() {
  const [text, setText] = useState('');
  const onChange = ({ target }) => setText(target.value);
  return (
    <Form>
      <input aria-label="Secret" type="password" value={text} onChange={onChange} />
    </Form>
  );
}

const typeSecret = (text) => fill(screen.getByLabelText('Secret'), text);
const set = (changes) => after(() => setFields((old) => ({ ...old, ...changes })));
const customer = (id) => ({ name: 'a', params: { customer: id } });
const HUGE = 'x'.repeat(400_000);

describe('secrets', () => {
  test.each([
    [{ type: 'password' }, 'correct-horse'],
    [{ autoComplete: 'section-pay billing cc-csc' }, 'x737'],
    [{ autoComplete: 'one-time-code' }, 'K49281'],
  ])('text from a field with %o is not stored, and its siblings are', async (attributes, text) => {
    const page = await openApp({ screens: { a: <Fields attributes={attributes} /> } });
    await set({ name: 'Ada' });
    await typeSecret(text);
    expect(fields.secret).toBe(text);
    expect(page.stored()).not.toContain(text);
    await page.reload();
    expect(fields).toEqual({ name: 'Ada', secret: '', file: null });
  });

  test('a reformatted card number stays out of storage when a sibling changes later', async () => {
    const format = (text) => text.match(/.{4}/g).join('·');
    const a = <Fields attributes={{ autoComplete: 'cc-number' }} format={format} />;
    const page = await openApp({ plugin: persisted, screens: { a } });
    await typeSecret('4242424242424242');
    await set({ name: 'Ada' });
    await page.reload();
    expect(fields).toEqual({ name: 'Ada', secret: '', file: null });
  });

  test('a password in a nested stack stays secret after "Show password"', async () => {
    const wizard = (type) => ({
      a: <Wizard screens={{ one: <Fields attributes={{ type }} /> }} />,
    });
    const page = await openApp({ screens: wizard('password') });
    await typeSecret('battery');
    await page.update({ screens: wizard('text') });
    await typeSecret('battery-staple');
    expect(page.stored()).not.toContain('battery');
  });

  test('a secret is in no address, as an id or as a param of a route', async () => {
    const routes = { a: '/', b: true, c: { path: '/c/:code', params: { code: String } } };
    const plugin = () => pageHistory({ routes });
    const page = await openApp({ plugin, screens: { a: Password } });
    await typeSecret('Tr0ub4dor');
    await page.push('b', { id: 'Tr0ub4dor' });
    await page.push('c', { code: 'Tr0ub4dor' });
    expect([seen(), page.stored().includes('Tr0ub4dor')]).toEqual(['a b c', false]);
  });
});

describe.each(storingPlugins)('%s', (_, plugin) => {
  test('an entry with a secret deep in its params is not stored or restored', async () => {
    const page = await openApp({ plugin, screens: { a: Password } });
    await write('a', 'Ada');
    await typeSecret('open-sesame');
    await page.push('b', { account: { password: 'open-sesame' } });
    expect(page.params().account.password).toBe('open-sesame');
    expect(page.stored()).not.toContain('sesame');
    await page.reload();
    expect(seen()).toBe('a=Ada');
  });

  test('a File is left out, and the rest of its object is stored', async () => {
    allowConsole(/can't be stored/);
    const page = await openApp({ plugin, screens: { a: Fields } });
    await write('a', 'Hello');
    await set({ name: 'Ada', file: new File([''], 'cv.pdf') });
    expect(asksBeforeUnload()).toBe(false);
    await page.reload();
    expect([seen(), fields]).toEqual(['a=Hello', { name: 'Ada', secret: '', file: null }]);
  });

  test('a huge value is left out, and the browser asks only while it is held', async () => {
    allowConsole(/over 250,000 characters/);
    const page = await openApp({ plugin, screens: { b: Fields } });
    await write('a', 'Hello');
    await page.push('b');
    await set({ name: 'Ada', file: HUGE });
    expect(asksBeforeUnload()).toBe(true);
    await set({ file: null });
    expect(asksBeforeUnload()).toBe(false);
    await set({ file: HUGE });
    await page.reload();
    expect([seen(), fields]).toEqual(['a=Hello b', { name: 'Ada', secret: '', file: null }]);
  });

  test('an entry with a huge param is not restored, and the browser asks first', async () => {
    allowConsole(/over 250,000 characters/);
    const page = await openApp({ plugin });
    await write('a', 'Hello');
    await page.push('b', { photo: HUGE });
    expect(asksBeforeUnload()).toBe(true);
    await page.reload();
    expect(seen()).toBe('a=Hello');
  });

  test('an entry that lost a param is not restored, and nor are those above it', async () => {
    allowConsole(/can't be stored/);
    const page = await openApp({ plugin });
    await write('a', 'Hello');
    await page.push('b', { price: 100, discount: (price) => price * 0.75 });
    await page.push('dialog');
    await page.reload();
    expect(seen()).toBe('a=Hello');
  });

  test("a stored stack belongs to the params of its provider's initial", async () => {
    const page = await openApp({ plugin, initial: customer('A') });
    await write('a', 'For A');
    await page.reload({ initial: customer('B') });
    expect([seen(), page.params()]).toEqual(['a', { customer: 'B' }]);
    await page.reload({ initial: customer('A') });
    expect(seen()).toBe('a=For A');
  });
});

test('Forward does not bring back an entry that lost a param', async () => {
  allowConsole(/can't be stored/);
  const page = await openApp();
  await page.push('b', { price: 100, discount: (price) => price * 0.75 });
  await page.back();
  await page.forward();
  expect(seen()).toBe('a');
});

test("an entry that lost a param does not reload from its route's address", async () => {
  allowConsole(/can't be stored/);
  const routes = { a: '/', b: { path: '/pay/:id', params: { id: Number } } };
  const page = await openApp({ plugin: () => pageHistory({ routes }) });
  await page.push('b', { id: 7, discount: (price) => price * 0.75 });
  await page.reload();
  expect([seen(), page.browser.url]).toEqual(['a', '/']);
});

test('two wizards side by side, with one persist key, keep their own drafts', async () => {
  const wizard = (name, id) => (
    <Wizard id={name} initial={{ name, params: { id } }} plugins={[persisted()]} />
  );
  const a = (
    <>
      {wizard('one', 'A')}
      {wizard('two', 'B')}
    </>
  );
  const page = await openApp({ plugin: () => [], screens: { a } });
  await write('one', 'For A');
  await write('two', 'For B');
  await page.reload();
  expect(seen()).toBe('a one=For A two=For B');
});

test("a nested stack is not restored for another customer's initial", async () => {
  const hostFor = (id) => ({ a: <Wizard initial={{ name: 'one', params: { id } }} /> });
  const page = await openApp({ screens: hostFor('A') });
  await write('one', 'For A');
  await page.reload({ screens: hostFor('B') });
  expect([seen(), probes.one.stack.current.params]).toEqual(['a one', { id: 'B' }]);
});

test('each browser tab reloads its own draft from localStorage, and a new tab the latest', async () => {
  const page = await openApp({ plugin: () => persisted({ storage: localStorage }) });
  /** Tabs differ only in their `sessionStorage`. Gives that of the tab that was left. */
  async function switchTab(session = {}) {
    page.unload();
    const left = { ...sessionStorage };
    sessionStorage.clear();
    Object.assign(sessionStorage, session);
    await page.mount();
    return left;
  }
  await write('a', 'First tab');
  const first = await switchTab();
  expect(seen()).toBe('a=First tab');
  await write('a', 'Second tab');
  await switchTab(first);
  expect(seen()).toBe('a=First tab');
  await switchTab();
  expect(seen()).toBe('a=Second tab');
});

test.each([
  ['pagehide', window],
  ['visibilitychange', document],
])('%s writes the last characters at once', async (type, target) => {
  const page = await openApp();
  for (let count = 1; count <= 60; count++) await write('a', `${count} characters`);
  fireEvent.input(document.querySelector('[data-draft]'), { target: { value: 'The end' } });
  fireEvent(target, new Event(type));
  expect(page.stored()).toContain('The end');
});

test('a click does no work in history while no write is waiting', async () => {
  // Each look at the stack asks who is signed in.
  const user = vi.fn(() => 'ada');
  await openApp({ plugin: () => pageHistory({ user }) });
  await write('a', 'Hello');
  user.mockClear();
  await after(() => document.body.click());
  expect(user).not.toHaveBeenCalled();
});
