import { fireEvent, screen } from '@testing-library/react';
import { defineScreen, useLeaveGuard, useStack } from 'stackway';
import { describe, expect, test, vi } from 'vitest';
import { after, click, deferred, fill, Form, names, openApp, pageHistory } from './support';
import { persisted, pressEscape, pressHeaderBack, probes, seen, Wizard, write } from './support';

function Checkout() {
  const { pop } = useStack();
  return (
    <Form>
      <form onSubmit={(event) => (event.preventDefault(), pop())}>
        <button>Order</button>
      </form>
      <input aria-label="Keys" onKeyDown={() => pop()} />
    </Form>
  );
}

function Guarded() {
  useLeaveGuard(async () => true);
  return <Form />;
}

/** An app whose top screen has params and a draft. */
async function openDraft(name, props = {}) {
  const page = await openApp({ screens: { b: Checkout, c: Guarded }, ...props });
  await page.push(name, { item: 'lamp' });
  await write(name, 'Draft');
  return page;
}

const orderLater = (leave) => async () => {
  const server = deferred();
  await click(() => void server.promise.then(leave));
  await after(server.resolve);
};

test.each([
  ['back() with no click', 'b', () => after(probes.b.stack.back)],
  [
    'pop in a key handler',
    'b',
    () => after(() => fireEvent.keyDown(screen.getByLabelText('Keys'))),
  ],
  ['popTo in a click', 'b', () => click(() => probes.b.stack.popTo('a'))],
  ['navigate in a click', 'b', () => click(() => probes.b.stack.navigate('a'))],
  ['dismiss in a click', 'dialog', () => click(() => probes.dialog.stack.dismiss())],
  [
    'the backdrop',
    'dialog',
    () => {
      const backdrop = document.querySelector('[data-stack-backdrop]');
      return after(() => ['pointerDown', 'click'].forEach((type) => fireEvent[type](backdrop)));
    },
  ],
  ['openUrl to the page beneath', 'b', () => after(() => probes.b.stack.openUrl('/'))],
])('Forward still brings a draft back after %s', async (_, name, leave) => {
  const page = await openDraft(name);
  await leave();
  expect(seen()).toBe('a');
  await page.forward();
  expect([seen(), page.params()]).toEqual([`a ${name}=Draft`, { item: 'lamp' }]);
});

test.each([
  ['close', 'b', () => click(() => probes.b.close())],
  ['a result', 'dialog', () => click(() => probes.dialog.stack.dismiss({ result: 1 }))],
  ['force', 'b', () => click(() => probes.b.stack.pop(1, { force: true }))],
  ["a leave guard's question", 'c', (page) => page.back()],
  ['popToRoot', 'b', () => click(() => probes.b.stack.popToRoot())],
  ['reset', 'b', () => click(() => probes.b.stack.reset([probes.b.stack.entries[0]]))],
  ['remove', 'b', () => click(() => probes.b.stack.remove(probes.b.id))],
  ['pop in a submit handler', 'b', () => after(() => screen.getByText('Order').click())],
  ['pop after a wait', 'b', orderLater(() => probes.b.stack.pop())],
  ['dismiss after a wait', 'dialog', orderLater(() => probes.dialog.stack.dismiss())],
])('a screen that finished by %s returns by neither Forward nor reload', async (_, name, leave) => {
  const page = await openDraft(name);
  await leave(page);
  expect(seen()).toBe('a');
  await page.forward();
  expect(seen()).toBe('a');
  page.unload();
  page.browser.forward();
  await page.mount();
  expect(seen()).toBe('a');
});

describe('a finished screen', () => {
  test("does not return by Back from another site's page", async () => {
    const page = await openDraft('b');
    await page.push('d');
    await click(() => probes.d.stack.popToRoot());
    page.unload();
    page.browser.go(2);
    history.pushState(null, '', '/elsewhere');
    page.browser.go(-2);
    await page.mount();
    expect(seen()).toBe('a');
  });

  test('does not return from an entry that an earlier page load wrote', async () => {
    const page = await openDraft('b', { plugin: () => pageHistory({ mode: 'state' }) });
    await after(() => page.browser.jumpTo('#terms'));
    await page.reload();
    await click(() => probes.b.close());
    for (const distance of [1, 1, -1, -1]) {
      await after(() => page.browser.go(distance));
      expect(seen()).toBe('a');
    }
  });

  test('is reopened by Forward only if it held nothing but its address', async () => {
    const page = await openApp();
    await page.push('b', { id: 7 });
    await click(() => probes.b.close());
    await page.forward();
    expect([seen(), page.params()]).toEqual(['a b', { id: 7 }]);
    await write('b', 'Draft');
    await page.reload();
    expect(seen()).toBe('a b=Draft');
    await click(() => probes.b.close());
    await page.forward();
    expect([seen(), page.browser.url]).toEqual(['a', '/']);
  });

  test('still opens afresh from a link', async () => {
    const page = await openApp();
    await page.push('b', { id: 7 });
    await write('b', 'Draft');
    await click(() => probes.b.close());
    await page.visit('/b?id=7');
    expect([seen(), page.params()]).toEqual(['b', { id: 7 }]);
  });

  test.each([
    ['a nested stack', 'host', 'one', 'two', 'a host one'],
    ['a tab', 'tabs', 'inbox', 'message', 'a tabs inbox'],
  ])('in %s does not return by Forward', async (_, host, first, second, left) => {
    const page = await openApp();
    await page.push(host);
    await after(() => probes[first].stack.push(second));
    await write(second, 'Draft');
    await click(() => probes[second].close());
    await page.forward();
    expect(seen()).toBe(left);
  });

  test('takes the drafts of the stack nested in it', async () => {
    const page = await openApp();
    await page.push('host');
    await write('one', 'Draft');
    await click(() => probes.host.close());
    await page.forward();
    expect(seen()).toBe('a');
  });

  test('takes the persisted stack that is nested in it', async () => {
    const host = (
      <Form>
        <Wizard plugins={[persisted()]} />
      </Form>
    );
    const page = await openApp({ screens: { host } });
    await page.push('host');
    await write('one', 'Draft');
    await click(() => probes.host.close());
    await page.push('host');
    expect(seen()).toBe('a host one');
  });

  test('is still gone from persist when its provider unmounts in the same click', async () => {
    const page = await openDraft('b', { plugin: persisted });
    await click(() => {
      probes.b.close();
      page.unload();
    });
    await page.mount();
    expect(seen()).toBe('a');
  });

  test('leaves a page that the back/forward cache has kept', async () => {
    const page = await openDraft('b');
    const notesBefore = { ...sessionStorage };
    const { state } = history;
    await click(() => probes.b.close());
    page.unload();
    const notesAfter = { ...sessionStorage };

    // The cached page is the app as it was before the screen finished.
    sessionStorage.clear();
    Object.assign(sessionStorage, notesBefore);
    page.browser.forward();
    history.replaceState(state, '');
    await page.mount();
    expect(seen()).toBe('a b=Draft');
    Object.assign(sessionStorage, notesAfter);
    await after(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })));
    expect(seen()).toBe('a');
  });
});

test("whenPopped: 'keep' keeps a screen that went back, and none that finished", async () => {
  const page = await openApp({ screens: { b: defineScreen(Form, { whenPopped: 'keep' }) } });
  await page.push('b');
  await fill(screen.getByLabelText('b'), 'Kept');
  await click(() => probes.b.stack.pop());
  await page.push('b');
  expect(screen.getByLabelText('b')).toHaveValue('Kept');
  await orderLater(() => probes.b.stack.pop())();
  expect(seen()).toBe('a');
  await page.push('b');
  expect(screen.getByLabelText('b')).toHaveValue('');
});

describe('late navigations', () => {
  test.each([
    ["the browser's Back", 'b', (page) => page.back()],
    ["the header's Back", 'b', pressHeaderBack],
    ["the browser's Back past a leave guard", 'c', (page) => page.back()],
    ['Escape', 'dialog', pressEscape],
  ])('do nothing after %s', async (_, name, leave) => {
    const page = await openDraft(name);
    const { stack } = probes[name];
    await leave(page);
    for (const action of ['push', 'navigate', 'reset']) {
      const move = await after(() => stack[action]('d'));
      expect(seen()).toBe('a');
      expect(await move.outcome).toBe('refused');
    }
  });

  test('do nothing from a stack nested in the screen that the user left', async () => {
    const page = await openApp();
    await page.push('host');
    const { stack } = probes.one;
    await page.back();
    await after(() => stack.push('d'));
    expect(seen()).toBe('a');
  });

  test('a save that ends after Back keeps Forward from repeating it', async () => {
    const page = await openDraft('b');
    const { close } = probes.b;
    await page.back();
    await after(() => close());
    await page.forward();
    expect(seen()).toBe('a');
  });

  test('a screen that popped itself may still navigate', async () => {
    const page = await openDraft('b');
    const { stack } = probes.b;
    await click(() => stack.pop());
    await after(() => stack.push('d'));
    expect(names(page.stack)).toBe('a d');
  });

  test('revalidate still runs', async () => {
    const beforeNavigate = vi.fn();
    const page = await openDraft('b', { beforeNavigate });
    const { stack } = probes.b;
    await page.back();
    await after(() => stack.revalidate());
    expect(beforeNavigate).toHaveBeenCalledWith(expect.objectContaining({ cause: 'revalidate' }));
  });
});

describe.each([
  ['a page', 'b', 'b'],
  ['a step of a nested stack', 'host', 'one'],
])('%s finishes when it is replaced by a screen in a stack beneath', (_, pushed, caller) => {
  test.each([
    ['replace', (stack) => stack.replace('inbox')],
    ['openUrl', (stack) => stack.openUrl('/tabs/mail/inbox', { replace: true })],
  ])('by %s', async (_, move) => {
    const page = await openApp({ initial: 'tabs' });
    await page.push(pushed);
    await write(caller, 'Sent');
    await after(() => move(probes[caller].stack));
    expect(seen()).toBe('tabs inbox');
    await page.forward();
    expect(seen()).not.toContain('Sent');
  });
});
