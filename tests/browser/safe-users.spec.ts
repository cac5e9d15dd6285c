import { expect, test, type SafeApp } from './safe-app';

/** Signs Ada in, and has her type on a public screen and on a private one. */
async function leaveDrafts(app: SafeApp) {
  await app.signIn('Ada');
  await app.click('Back');
  await app.isHome();
  await app.field('Search').fill('Her search');
  await app.click('Open note');
  await app.field('Text').fill('Her note');
  await app.click('Open account');
  await app.field('Bio').fill('Her bio');
}

async function showsNothingOfHers(app: SafeApp, heading: string) {
  await app.shows(heading);
  await expect.poll(() => app.allText()).toBe('');
  expect(await app.stored()).not.toContain('Her ');
}

async function signOut(app: SafeApp) {
  await app.click('Sign out');
  await app.shows('Sign in');
}

test('after a sign-out, Back, Forward and reload show nothing of the last user', async ({
  app,
  page,
}) => {
  await app.open();
  await leaveDrafts(app);
  await signOut(app);
  await showsNothingOfHers(app, 'Sign in');
  await app.go(-1);
  await showsNothingOfHers(app, 'Note');
  await app.go(-1);
  await showsNothingOfHers(app, 'Home');
  await page.reload();
  await showsNothingOfHers(app, 'Home');
  await app.go(1);
  await showsNothingOfHers(app, 'Note');
});

test('after a sign-out, an older entry that loads anew shows nothing of the last user', async ({
  app,
}) => {
  await app.open();
  await leaveDrafts(app);
  await signOut(app);
  await app.visitOtherSite();
  await app.goAndLoad(-2);
  await showsNothingOfHers(app, 'Note');
});

test('after a sign-out in a later page, the back/forward cache shows nothing of the last user', async ({
  app,
  page,
}) => {
  await app.open();
  await leaveDrafts(app);
  await app.visitOtherSite();
  await page.getByRole('link').click();
  await app.click('Open account');
  await signOut(app);

  expect((await app.goToCached(-3)).join('')).toBe('');
  await showsNothingOfHers(app, 'Sign in');
});

for (const keeper of ['history', 'persist'] as const) {
  test(`${keeper}: a sign-out in one tab clears the other`, async ({ app, page }) => {
    await app.open({ keeper });
    await leaveDrafts(app);
    const other = await app.openTab({ keeper });
    if (keeper === 'history') await other.click('Open account');
    await signOut(other);

    await showsNothingOfHers(app, 'Sign in');
    await page.reload();
    await showsNothingOfHers(app, 'Sign in');
  });
}

for (const namesUser of ['now', 'later'] as const) {
  test(`with a user that answers ${namesUser}, a sign-out by page load leaves the next user nothing`, async ({
    app,
    page,
  }) => {
    await app.open({ namesUser });
    await leaveDrafts(app);
    await page.reload();
    await app.shows('Account', { Bio: 'Her bio' });

    await app.visitOtherSite();
    await app.becomeOnServer('Bob');
    expect((await app.goToCached(-1)).join('')).toBe('');
    await showsNothingOfHers(app, 'Account');
    await app.go(-1);
    await showsNothingOfHers(app, 'Note');
  });
}

for (const keeper of ['history', 'persist'] as const) {
  test(`${keeper}: with a user, a page load does not restore another user's stack`, async ({
    app,
    page,
  }) => {
    await app.open({ keeper, namesUser: 'later' });
    await leaveDrafts(app);
    await app.hasStored('Her bio');
    await app.becomeOnServer('Bob');
    await page.reload();
    await showsNothingOfHers(app, keeper === 'history' ? 'Account' : 'Home');
  });
}

for (const namesUser of [undefined, 'now'] as const) {
  test(`${namesUser ? 'with' : 'without'} a user, a guest's draft survives signing in and a revalidate that refuses nothing`, async ({
    app,
    page,
  }) => {
    await app.open({ namesUser });
    await app.click('Open note');
    await app.type('Text', 'Hello');
    await app.signIn('Ada');
    await app.type('Bio', 'Poet');
    await app.click('Refresh');
    await page.reload();
    await app.shows('Account', { Bio: 'Poet' });
    await app.go(-1);
    await app.shows('Note', { Text: 'Hello' });
  });
}

test("a cached page that learns of a sign-out leaves the next user's draft alone", async ({
  app,
}) => {
  await app.open({ namesUser: 'now' });
  await app.signIn('Ada');
  await app.field('Bio').fill('Her bio');
  await app.visitOtherSite();

  const bob = await app.openTab({ namesUser: 'now' });
  await bob.click('Open account');
  await signOut(bob);
  await bob.type('User', 'Bob');
  await bob.page.keyboard.press('Enter');
  await bob.field('Bio').fill('His bio');

  expect(await app.goToCached(-1)).not.toContain('Her bio');
  await bob.page.reload();
  await bob.shows('Account', { Bio: 'His bio' });
});

test("a provider that a login form replaces does not reopen the last user's stack", async ({
  app,
  page,
}) => {
  await app.open({ shell: 'gate' });
  await app.click('Log in as Ada');
  await app.field('Search').fill('Her search');
  await app.click('Open order');
  await app.field('Item').fill('Her order');
  await app.click('Continue');
  await app.click('Log out');
  await app.click('Log in as Bob');
  await showsNothingOfHers(app, 'Order');

  await app.go(-1);
  await showsNothingOfHers(app, 'Order');
  await page.reload();
  await showsNothingOfHers(app, 'Order');
  await app.go(-1);
  await showsNothingOfHers(app, 'Home');
});
