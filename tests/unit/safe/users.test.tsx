import { screen } from '@testing-library/react';
import { createStack, defineScreen, useScreenState } from 'stackway';
import { beforeEach, describe, expect, test } from 'vitest';
import { loaded, shown } from '../data/support';
import { after, ask, fill, Form, forms, openApp, persisted } from './support';
import { pressTab, probes, screens, seen, storingPlugins, write } from './support';

let user;
beforeEach(() => void (user = 'ada'));

/** Only `account` is private, and only guests see `signIn`. */
function guard({ to }) {
  if (to?.name === 'account' && !user) return { name: 'signIn' };
  if (to?.name === 'signIn' && user) return false;
}

const openGuarded = (props = {}) =>
  openApp({
    beforeNavigate: guard,
    ...props,
    screens: { ...forms('account', 'signIn'), ...props.screens },
  });

/** An app in which Ada has seen a private screen, and closed it. */
async function openAsAda(props = {}) {
  const page = await openGuarded(props);
  await page.push('account');
  await after(page.stack.back);
  return page;
}

async function become(name, page, options?) {
  user = name;
  await after(() => page.stack.revalidate(options));
}

describe('at a sign-out', () => {
  test.each(storingPlugins)('public screens start afresh, under %s', async (_, plugin) => {
    const page = await openGuarded({ plugin });
    await write('a', 'Private');
    await page.push('account');
    await become(null, page);
    expect(seen()).toBe('a signIn');
    await page.reload();
    expect(seen()).toBe('a signIn');
  });

  test('no browser entry shows a draft, whether behind or ahead', async () => {
    const page = await openAsAda();
    for (const name of ['b', 'c', 'dialog']) {
      await page.push(name);
      await write(name, 'Private');
    }
    await page.back();
    await become(null, page);
    await become('bob', page);
    for (const distance of [1, -1, -1, 1, 1]) {
      await after(() => page.browser.go(distance));
      await page.reload();
      expect(seen()).not.toContain('Private');
    }
  });

  test('a private screen that was closed before a reload counts', async () => {
    const page = await openAsAda();
    await write('a', 'Private');
    await page.reload();
    await become(null, page);
    expect(seen()).toBe('a');
  });

  test('a guard that answers by promise counts', async () => {
    const page = await openAsAda({ beforeNavigate: async (navigation) => guard(navigation) });
    await write('a', 'Private');
    await become(null, page);
    expect(seen()).toBe('a');
  });

  test('nested stacks and hidden tabs start afresh', async () => {
    const page = await openAsAda({ initial: ['tabs'] });
    await write('inbox', 'Private');
    await pressTab('People');
    await page.push('host');
    await write('one', 'Private');
    await become(null, page);
    expect(seen()).toBe('tabs inbox contacts host one');
  });

  test('a frozen screen loses its React state too', async () => {
    const page = await openGuarded({ whenCovered: 'freeze' });
    await fill(screen.getByLabelText('a'), 'Private');
    await page.push('b');
    await page.push('account');
    await become(null, page);
    await after(page.stack.popToRoot);
    expect(screen.getByLabelText('a')).toHaveValue('');
  });

  test('awaited entries close, and so do those whose params are a draft', async () => {
    const page = await openAsAda();
    await page.push('b', { id: 7 });
    await page.push('c', { note: 'Private' });
    const answer = await ask(probes.c.stack, 'dialog');
    await become(null, page);
    expect([seen(), answer.value]).toEqual(['a b', undefined]);
  });

  test("an awaited dialog's draft from before a reload is forgotten", async () => {
    const page = await openAsAda();
    await ask(probes.a.stack, 'dialog');
    await write('dialog', 'Private');
    await page.reload();
    await become(null, page);
    await ask(probes.a.stack, 'dialog');
    expect(seen()).toBe('a dialog');
  });

  test('a screen that whenPopped kept is forgotten', async () => {
    const page = await openAsAda({ screens: { b: defineScreen(Form, { whenPopped: 'keep' }) } });
    await page.push('b');
    await write('b', 'Private');
    await page.back();
    await become(null, page);
    await page.forward();
    expect(seen()).not.toContain('Private');
  });

  test('a persisted stack that is not mounted leaves the storage', async () => {
    const page = await openAsAda();
    const plugins = [persisted({ key: 'wizard', storage: localStorage })];
    await after(() => createStack({ screens, plugins }).push('b', { note: 'Private' }));
    expect(page.stored()).toContain('Private');
    await become(null, page);
    expect(page.stored()).not.toContain('Private');
  });

  test("a request of the last user's that answers late sets no state", async () => {
    let setLater;
    function Slow() {
      setLater = useScreenState('draft', '')[1];
      return <Form />;
    }
    const page = await openAsAda({ screens: { a: Slow } });
    const setForAda = setLater;
    await become(null, page);
    await after(() => setForAda('Private'));
    expect(seen()).toBe('a');
  });

  test('in another browser tab, this one starts afresh', async () => {
    await openAsAda();
    await write('a', 'Private');
    localStorage['stackway:signed-out'] = Date.now() * 1000 + 999;
    await after(() => dispatchEvent(new StorageEvent('storage', { key: 'stackway:signed-out' })));
    expect(seen()).toBe('a');
  });

  test("the next user's drafts survive a reload and a revalidate", async () => {
    const page = await openAsAda();
    await write('a', 'Private');
    await become(null, page);
    await page.push('b');
    await write('b', 'By Bob');
    await become(null, page);
    await become('bob', page);
    await page.reload();
    expect(seen()).toBe('a b=By Bob');
  });
});

test('revalidate with keep removes the refused screen, and still loses no draft', async () => {
  const page = await openGuarded();
  await write('a', 'Draft');
  await page.push('account');
  await become(null, page, { keep: true });
  await page.reload();
  expect(seen()).toBe('a=Draft signIn');
});

test('a revalidate shows the fallback until load answers, unless it has keep', async () => {
  const [a, calls] = loaded();
  const page = await openGuarded({ screens: { a } });
  await calls.at(-1).answer('Old');
  await become('ada', page, { keep: true });
  expect(shown()).toBe('Old');
  await become('ada', page);
  expect(shown()).toBe('loading');
  await calls.at(-1).answer('New');
  expect(shown()).toBe('New');
});

test('a screen that a changed role has lost makes no sign-out of a revalidate after a reload', async () => {
  const page = await openGuarded();
  await page.push('account');
  await after(page.stack.back);
  await become(null, page, { keep: true });
  await write('a', 'Draft');
  await page.reload();
  await become(null, page);
  expect(seen()).toBe('a=Draft');
});
