import { defineScreen, useLeaveGuard } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { stackError } from '../core/support';
import { after, ask, asksBeforeUnload, click, Form, openApp, pageHistory } from './support';
import { pressEscape, probes, seen, storingPlugins, watch, write } from './support';

function Unsaved({ answer = () => false }) {
  useLeaveGuard(answer);
  return <Form />;
}

describe('setResult', () => {
  test.each([
    ['Escape', pressEscape, 'set'],
    ["the browser's Back", (page) => page.back(), 'set'],
    ['a reset', (page) => after(() => page.stack.reset('a')), 'set'],
    ['close()', () => click(() => probes.dialog.close()), 'set'],
    ['close(null)', () => click(() => probes.dialog.close(null)), null],
  ])('decides, with %s, what the opener gets', async (_, leave, expected) => {
    const page = await openApp();
    const answer = await ask(probes.a.stack, 'dialog');
    await after(() => ['first', 'set'].forEach((value) => probes.dialog.setResult(value)));
    expect([seen(), answer.value]).toEqual(['a dialog', 'pending']);
    await leave(page);
    expect(answer.value).toBe(expected);
  });

  test('can be taken back with undefined', async () => {
    await openApp();
    const answer = await ask(probes.a.stack, 'dialog');
    await after(() => ['set', undefined].forEach((value) => probes.dialog.setResult(value)));
    await pressEscape();
    expect(answer.value).toBeUndefined();
  });

  test('holds when another screen replaces the one that called it', async () => {
    await openApp();
    const answer = await ask(probes.a.stack, 'dialog');
    await after(() => probes.dialog.setResult('set'));
    await after(() => probes.dialog.stack.replace('b'));
    await pressEscape();
    expect(answer.value).toBe('set');
  });
});

describe('outcome', () => {
  const never = () => new Promise(() => {});
  const props = {
    beforeNavigate: ({ to }) => to?.name !== 'd' && (to?.name !== 'old' || { name: 'b' }),
    screens: {
      old: Form,
      shut: defineScreen(Form, { beforeEnter: async () => false }),
      locked: defineScreen(Form, { allowBack: false }),
      unsaved: Unsaved,
      asking: <Unsaved answer={never} />,
    },
  };

  test.each([
    ['moved', 'a push', ['a'], (stack) => stack.push('b')],
    ['moved', 'a redirect', ['a'], (stack) => stack.push('old')],
    ['moved', 'back', ['a', 'b'], (stack) => stack.back()],
    ['refused', 'a no from beforeNavigate', ['a'], (stack) => stack.push('d')],
    ['refused', 'a no from beforeEnter', ['a'], (stack) => stack.push('shut')],
    ['refused', 'a no from a leave guard', ['a', 'unsaved'], (stack) => stack.back()],
    ['refused', 'allowBack: false', ['a', 'locked'], (stack) => stack.back()],
    [
      'refused',
      'back while a guard asks',
      ['a', 'asking'],
      (stack) => (stack.back(), stack.back()),
    ],
    ['unchanged', 'back at the root', ['a'], (stack) => stack.back()],
    ['unchanged', "back at a tab's root", ['tabs'], (stack) => stack.back()],
    ['unchanged', 'pop at the root', ['a'], (stack) => stack.pop()],
    ['unchanged', 'dismiss with no dialog', ['a'], (stack) => stack.dismiss()],
    ['unchanged', 'navigate to the top screen', ['a', 'b'], (stack) => stack.navigate('b')],
  ])('is %s for %s', async (expected, _, initial, move) => {
    const page = await openApp({ ...props, initial });
    const outcome = await after(() => watch(move(page.stack).outcome));
    expect(outcome.value).toBe(expected);
  });

  test('is moved for a back that undoes a params step or pops a nested stack', async () => {
    const page = await openApp({ initial: 'host' });
    await after(() => probes.one.stack.push('two'));
    await after(() => probes.two.setParams({ id: 2 }, { push: true }));
    const outcomes = [];
    for (let count = 0; count < 3; count++)
      outcomes.push(await (await after(page.stack.back)).outcome);
    expect(outcomes).toEqual(['moved', 'moved', 'unchanged']);
  });
});

describe('leaveFor', () => {
  const BANK = 'https://bank.example/pay';

  /** Calls `leaveFor` with a `location` that goes nowhere. Says where to, and if the browser asked. */
  function leave(stack, url = BANK) {
    const real = location;
    const assign = vi.fn();
    const { href, origin, protocol, host, pathname, search, hash } = real;
    vi.stubGlobal('location', { href, origin, protocol, host, pathname, search, hash, assign });
    try {
      stack.leaveFor(url);
    } finally {
      vi.stubGlobal('location', real);
    }
    return { to: assign.mock.calls.flat(), asked: asksBeforeUnload() };
  }

  async function openCheckout(props = {}) {
    const page = await openApp(props);
    await write('a', 'Basket');
    await page.push('b', { id: 7 });
    await page.push('dialog', { total: 75 });
    await write('dialog', 'Draft');
    return page;
  }

  test('goes to the address with no prompt, and a later unload asks again', async () => {
    await openApp({ screens: { a: Unsaved } });
    expect(leave(probes.a.stack)).toEqual({ to: [BANK], asked: false });
    expect(asksBeforeUnload()).toBe(true);
  });

  test.each(storingPlugins)('the return restores the stack under %s', async (_, plugin) => {
    const page = await openCheckout({ plugin });
    leave(page.stack);
    await page.visit(`${location.pathname}?id=7&status=paid`);
    expect([seen(), page.params()]).toEqual(['a=Basket b dialog=Draft', { total: 75 }]);
    await page.reload();
    expect(seen()).toBe('a=Basket b dialog=Draft');
  });

  test('the stack is restored only at the same path, and once', async () => {
    const page = await openCheckout();
    leave(page.stack);
    await page.visit('/c');
    expect(seen()).toBe('c');
    await page.visit('/b');
    expect(seen()).toBe('a=Basket b dialog=Draft');
    await page.visit('/b');
    expect(seen()).toBe('b');
  });

  test('a screen that finishes after the return is gone from the earlier entries too', async () => {
    const page = await openCheckout();
    leave(page.stack);
    await page.visit('/b');
    await click(() => probes.dialog.close());
    page.unload();
    page.browser.back();
    await page.mount();
    expect(seen()).toBe('a=Basket b');
  });

  test('the stack is not restored for another user', async () => {
    let user = 'ada';
    const page = await openCheckout({ plugin: () => pageHistory({ user: () => user }) });
    leave(page.stack);
    page.unload();
    user = 'bob';
    history.pushState(null, '', '/b');
    await page.mount();
    expect(seen()).toBe('b');
  });

  test('it takes only http and https addresses', async () => {
    const { stack } = await openApp();
    for (const url of [
      'javascript:void 0',
      ' JavaScript:void 0',
      'data:,',
      'mailto:a@b.c',
      '',
      null,
    ])
      expect(() => leave(stack, url)).toThrow(stackError('invalid-option', /http or https/));
    expect(leave(stack, new URL('http://bank.example/')).to).toEqual(['http://bank.example/']);
  });
});
