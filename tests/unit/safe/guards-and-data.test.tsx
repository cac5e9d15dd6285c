import { fireEvent, screen } from '@testing-library/react';
import { defineScreen, StackLink, useLeaveGuard } from 'stackway';
import { describe, expect, test } from 'vitest';
import { loaded, reported, shown } from '../data/support';
import { after, click, fill, Form, names, openApp, pass, probes, seen } from './support';

describe.each([
  ['beforeEnter', (answer) => ({ screens: { b: defineScreen(Form, { beforeEnter: answer }) } })],
  ['beforeNavigate', (answer) => ({ beforeNavigate: ({ to }) => to?.name !== 'b' || answer() })],
])('%s', (_, guardedBy) => {
  test('allows undefined and true, follows a redirect, and refuses other falsy values', async () => {
    let answer;
    const page = await openApp(guardedBy(() => answer));
    const answers = [undefined, true, { name: 'c', params: { id: 1 } }, false, null, 0, ''];
    for (const wrap of [(value) => value, async (value) => value]) {
      const reached = [];
      for (const each of answers) {
        answer = wrap(each);
        await page.push('b');
        reached.push(names(page.stack));
        await after(page.stack.popToRoot);
      }
      expect(reached).toEqual(['a b', 'a b', 'a c', 'a', 'a', 'a', 'a']);
    }
  });

  test('refuses a link with null', async () => {
    await openApp({ url: '/b', ...guardedBy(() => null) });
    expect(seen()).toBe('a');
  });
});

test('beforeEnter redirects a link and a reload, with params', async () => {
  let answer = true;
  const b = defineScreen(Form, { beforeEnter: () => answer });
  const page = await openApp({ screens: { b } });
  await page.push('b');
  answer = { name: 'c', params: { id: 1 } };
  await page.reload();
  expect([seen(), page.browser.url]).toEqual(['a c', '/c?id=1']);
  await page.visit('/b');
  expect([seen(), page.browser.url]).toEqual(['c', '/c?id=1']);
});

async function openLoaded() {
  const [b, calls] = loaded();
  const page = await openApp({ screens: { b } });
  await page.push('b', { id: 1, customerId: 1, paid: 1 });
  await calls.at(-1).answer('First');
  return { page, calls };
}

test.each([
  ['id shows the fallback', { id: 2 }, 'loading'],
  ['customerId shows the fallback', { customerId: 2 }, 'loading'],
  ['another param still shows the old data', { paid: 2 }, 'First'],
])('until the new data comes, a change of %s', async (_, patch, meanwhile) => {
  const { calls } = await openLoaded();
  await after(() => probes.b.setParams(patch));
  expect(shown()).toBe(meanwhile);
  await calls.at(-1).answer('Second');
  expect(shown()).toBe('Second');
});

test("Back over a params step does not show one record's data under another's id", async () => {
  const { page, calls } = await openLoaded();
  await after(() => probes.b.setParams({ id: 2 }, { push: true }));
  await calls.at(-1).answer('Second');
  await page.back();
  expect([page.params().id, shown()]).toEqual([1, 'loading']);
});

test("a load that fails for a new id does not bring the old record's data back", async () => {
  reported(/offline/);
  const { calls } = await openLoaded();
  await after(() => probes.b.setParams({ id: 2 }));
  expect(shown()).toBe('loading');
  await calls.at(-1).fail(new Error('offline'));
  expect(shown()).not.toMatch(/First|loading/);
});

test('a reload() that fails keeps the screen, and is its error until one succeeds', async () => {
  reported(/offline/);
  const { calls } = await openLoaded();
  const error = new Error('offline');
  await fill(screen.getByLabelText('b'), 'Typed');
  await after(() => void probes.b.reload());
  await calls.at(-1).fail(error);
  expect([shown(), probes.b.error, probes.b.loading]).toEqual(['First', error, false]);
  expect(screen.getByLabelText('b')).toHaveValue('Typed');
  await after(() => void probes.b.reload());
  await calls.at(-1).answer('Second');
  expect([shown(), probes.b.error]).toEqual(['Second', undefined]);
});

describe('a link', () => {
  const REST_MS = 65;

  async function openLink(props = {}) {
    const [b, calls] = loaded();
    const a = (
      <StackLink to="b" {...props}>
        Open
      </StackLink>
    );
    await openApp({ screens: { a, b } });
    const link = screen.getByText('Open');
    async function fire(...types) {
      for (const type of types) await after(() => fireEvent[type](link), 0);
    }
    return { calls, fire };
  }

  test('preloads once the pointer rests on it, and not when the pointer crosses it', async () => {
    const { calls, fire } = await openLink();
    await fire('pointerEnter');
    await pass(REST_MS - 1);
    await fire('pointerLeave');
    await pass(1000);
    expect(calls).toHaveLength(0);
    await fire('pointerEnter');
    await pass(REST_MS);
    expect(calls).toHaveLength(1);
  });

  test.each([
    ['the pointer', 'pointerEnter', 'pointerLeave'],
    ['focus', 'focus', 'blur'],
  ])('drops its preload when %s leaves', async (_, enter, leave) => {
    const { calls, fire } = await openLink();
    await fire(enter);
    await pass(REST_MS);
    await calls[0].answer('Stale');
    await fire(leave, 'click');
    expect([shown(), calls.length]).toEqual(['loading', 2]);
  });

  test("still preloads at once on a press, and a touch's click uses that preload", async () => {
    const { calls, fire } = await openLink();
    await fire('pointerDown');
    expect(calls).toHaveLength(1);
    await calls[0].answer('Fresh');
    await fire('pointerUp', 'pointerLeave', 'click');
    expect([shown(), calls.length]).toEqual(['Fresh', 1]);
  });

  test('drops the preload of a press that became a scroll', async () => {
    const { calls, fire } = await openLink();
    await fire('pointerDown', 'pointerCancel');
    expect(calls[0].signal.aborted).toBe(true);
  });

  test('with preload={false} loads only on its click', async () => {
    const { calls, fire } = await openLink({ preload: false });
    await fire('pointerEnter', 'focus', 'pointerDown');
    await pass(REST_MS);
    expect(calls).toHaveLength(0);
    await fire('click');
    expect(calls).toHaveLength(1);
  });
});

test('pop({ force: true }) skips a leave guard, which pop(event) does not', async () => {
  function Unsaved() {
    useLeaveGuard(() => false);
    return <Form />;
  }
  await openApp({ initial: ['a', 'b'], screens: { b: Unsaved } });
  // A touch has a `force` of its own.
  await click(() => probes.b.stack.pop(Object.assign(new Event('click'), { force: 1 })));
  expect(seen()).toBe('a b');
  await click(() => probes.b.stack.pop({ force: true }));
  expect(seen()).toBe('a');
});
