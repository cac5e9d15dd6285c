import { render } from '@testing-library/react';
import { createStack, StackOutlet, StackProvider } from 'stackway';
import { beforeEach, describe, expect, test } from 'vitest';
import { after, deferred, openApp, pageHistory, screens, seen } from './support';
import { storingPlugins, write } from './support';

let user;
beforeEach(() => void (user = 'ada'));

async function become(name, page) {
  user = name;
  await after(() => page.stack.revalidate());
}

describe('an outermost provider', () => {
  test('that unmounts on its entry forgets its stack, in earlier entries too', async () => {
    const page = await openApp();
    await write('a', 'Private');
    await page.push('dialog');
    await page.unmount();
    await page.mount();
    expect(seen()).toBe('a');
    await page.back();
    expect(seen()).toBe('a');
  });

  test('whose stack is in a store still keeps it', async () => {
    const page = await openApp();
    page.unload();
    const stack = createStack({ screens, initial: 'a', plugins: [pageHistory()] });
    const view = render(
      <StackProvider stack={stack}>
        <StackOutlet />
      </StackProvider>,
    );
    await after(() => stack.push('b'));
    await write('b', 'Draft');
    await after(view.unmount);
    await page.reload();
    expect(seen()).toBe('a b=Draft');
  });

  test("with a new key does not open the last one's stack", async () => {
    const page = await openApp({ key: 'ada' });
    await write('a', 'Private');
    await page.push('dialog');
    await page.update({ key: 'bob' });
    expect(seen()).toBe('a');
    await write('a', 'By Bob');
    await page.reload();
    expect(seen()).toBe('a=By Bob');
  });
});

describe.each(storingPlugins)('the user option of %s', (_, plugin) => {
  const openNaming = (props = {}) =>
    openApp({ plugin: () => plugin({ user: () => user }), ...props });

  test.each(['bob', null])('restores for the same user, and not for %s', async (next) => {
    const page = await openNaming();
    await page.push('dialog');
    await write('dialog', 'Private');
    await page.reload();
    expect(seen()).toBe('a dialog=Private');
    page.unload();
    user = next;
    await page.mount();
    expect(seen()).toBe('a');
  });

  test("opens a guest's draft for anyone, and from then on as that user's", async () => {
    user = null;
    const page = await openNaming();
    await write('a', 'Draft');
    for (const [next, expected] of [
      ['ada', 'a=Draft'],
      ['bob', 'a'],
    ]) {
      page.unload();
      user = next;
      await page.mount();
      expect(seen()).toBe(expected);
    }
  });

  test('restores and writes nothing until a promise has answered', async () => {
    const page = await openNaming();
    await write('a', 'Private');
    page.unload();
    const before = page.stored();
    const session = deferred();
    user = session.promise;
    await page.mount();
    expect(seen()).not.toContain('Private');
    expect(page.stored()).toBe(before);
    await after(() => session.resolve('ada'));
    expect(seen()).toBe('a=Private');
  });

  test('makes a change of user a sign-out, and a refusal none', async () => {
    let isAdmin = true;
    const page = await openNaming({ beforeNavigate: ({ to }) => isAdmin || to.name !== 'b' });
    await write('a', 'Private');
    await page.push('b');
    isAdmin = false;
    await become('ada', page);
    expect(seen()).toBe('a=Private');
    await become('bob', page);
    expect(seen()).toBe('a');
  });
});

test("Back into another user's entries shows none of their drafts", async () => {
  const page = await openApp({ plugin: () => pageHistory({ user: async () => user }) });
  await page.push('b');
  await write('b', 'Private');
  page.unload();
  history.pushState(null, '', '/');
  user = 'bob';
  await page.mount();
  await page.back();
  expect(seen()).toBe('b');
});
